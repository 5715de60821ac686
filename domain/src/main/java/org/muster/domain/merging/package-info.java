/** Taking the lists of a file into a period. */
@NullMarked
package org.muster.domain.merging;

import org.jspecify.annotations.NullMarked;
