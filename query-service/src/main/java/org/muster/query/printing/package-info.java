/** Prints a list, or a period's packet, as a PDF. */
@NullMarked
package org.muster.query.printing;

import org.jspecify.annotations.NullMarked;
