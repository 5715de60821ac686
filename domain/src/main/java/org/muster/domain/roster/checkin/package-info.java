/** Putting resources on the roster, by hand or from a file, and keeping their entries true. */
@NullMarked
package org.muster.domain.roster.checkin;

import org.jspecify.annotations.NullMarked;
