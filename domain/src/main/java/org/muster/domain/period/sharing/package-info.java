/** The commands that write a period's shared facts, and bring its lists in step with their sources. */
@NullMarked
package org.muster.domain.period.sharing;

import org.jspecify.annotations.NullMarked;
