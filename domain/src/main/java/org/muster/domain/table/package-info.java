/** Rows of cells, as blocks 4, 5 and 8 and the roster hold them. */
@NullMarked
package org.muster.domain.table;

import org.jspecify.annotations.NullMarked;
