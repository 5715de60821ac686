/** Views folded from the log: kept current, saved, and replayed to any moment. */
@NullMarked
package org.muster.query.projection;

import org.jspecify.annotations.NullMarked;
