/** Boxes that grow with their text and flow over pages. It knows nothing of any form. Lengths are points from the top left. */
@NullMarked
package org.muster.query.printing.layout;

import org.jspecify.annotations.NullMarked;
