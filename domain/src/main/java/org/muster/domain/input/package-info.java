/** What people may type, and how much of it. */
@NullMarked
package org.muster.domain.input;

import org.jspecify.annotations.NullMarked;
