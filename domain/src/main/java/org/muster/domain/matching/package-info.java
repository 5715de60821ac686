/** Pairing a file's rows with the roster's entries or the radio plan's channels. */
@NullMarked
package org.muster.domain.matching;

import org.jspecify.annotations.NullMarked;
