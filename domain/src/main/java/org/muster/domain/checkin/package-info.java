/** Putting resources on the roster, by hand or from a file, and keeping their entries true. */
@NullMarked
package org.muster.domain.checkin;

import org.jspecify.annotations.NullMarked;
