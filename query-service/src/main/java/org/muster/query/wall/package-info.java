/** What a wall shows. It is built whole each time, so a screen keeps nothing from one picture to the next. */
@NullMarked
package org.muster.query.wall;

import org.jspecify.annotations.NullMarked;
