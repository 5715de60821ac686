/** What every event has in common. */
@NullMarked
package org.muster.domain.log;

import org.jspecify.annotations.NullMarked;
