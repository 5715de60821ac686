/** Pairing rows that come from elsewhere, such as from a file, with those that are there already. */
@NullMarked
package org.muster.domain.matching;

import org.jspecify.annotations.NullMarked;
