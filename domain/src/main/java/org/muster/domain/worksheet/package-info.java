/** A period's ICS 215: what each Division or Group requires. */
@NullMarked
package org.muster.domain.worksheet;

import org.jspecify.annotations.NullMarked;
