/** Sets text in lines: which font has each character, how wide it is, and where a line ends. */
@NullMarked
package org.muster.query.printing.type;

import org.jspecify.annotations.NullMarked;
