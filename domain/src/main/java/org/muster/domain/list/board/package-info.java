/** Deciding which resource works on which list, many at a time. */
@NullMarked
package org.muster.domain.list.board;

import org.jspecify.annotations.NullMarked;
