/** The commands that write the radio plan. */
@NullMarked
package org.muster.domain.radio.channels;

import org.jspecify.annotations.NullMarked;
