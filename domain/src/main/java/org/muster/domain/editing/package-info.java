/** Changing what a list says. */
@NullMarked
package org.muster.domain.editing;

import org.jspecify.annotations.NullMarked;
