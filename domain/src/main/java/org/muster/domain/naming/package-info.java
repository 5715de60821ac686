/** How ids and enum constants are spelt outside the program. */
@NullMarked
package org.muster.domain.naming;

import org.jspecify.annotations.NullMarked;
