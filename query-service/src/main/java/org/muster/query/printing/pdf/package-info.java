/** Writes laid-out pages as a PDF. */
@NullMarked
package org.muster.query.printing.pdf;

import org.jspecify.annotations.NullMarked;
