/** Taking lists from one period into the next, and telling what has changed since. */
@NullMarked
package org.muster.domain.period.carrying;

import org.jspecify.annotations.NullMarked;
