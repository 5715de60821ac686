/** What the resource board and the worksheet show. */
@NullMarked
package org.muster.query.board;

import org.jspecify.annotations.NullMarked;
