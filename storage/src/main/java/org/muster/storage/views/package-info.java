/** Saved projections, all of which can be dropped and built again from the log. */
@NullMarked
package org.muster.storage.views;

import org.jspecify.annotations.NullMarked;
