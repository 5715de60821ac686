/** Pairing screens, and serving them the wall. */
@NullMarked
package org.muster.app.wall;

import org.jspecify.annotations.NullMarked;
