/** Taking the lists of a file into a period. */
@NullMarked
package org.muster.domain.list.importing;

import org.jspecify.annotations.NullMarked;
