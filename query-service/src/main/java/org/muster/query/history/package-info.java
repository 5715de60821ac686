/** Who changed what on a list. */
@NullMarked
package org.muster.query.history;

import org.jspecify.annotations.NullMarked;
