/** Opening periods, and the lists in them. */
@NullMarked
package org.muster.domain.period.planning;

import org.jspecify.annotations.NullMarked;
