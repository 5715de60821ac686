/** Changing what a list says. */
@NullMarked
package org.muster.domain.list.editing;

import org.jspecify.annotations.NullMarked;
