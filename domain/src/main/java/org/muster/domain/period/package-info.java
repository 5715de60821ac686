/** An operational period with its lists: the whole that the rules across lists are judged on. */
@NullMarked
package org.muster.domain.period;

import org.jspecify.annotations.NullMarked;
