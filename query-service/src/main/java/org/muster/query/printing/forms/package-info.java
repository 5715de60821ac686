/** The forms: each profile's words, and the layouts that put a list's content in their blocks. */
@NullMarked
package org.muster.query.printing.forms;

import org.jspecify.annotations.NullMarked;
