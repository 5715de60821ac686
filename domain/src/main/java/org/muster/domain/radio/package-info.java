/** An incident's radio plan, the ICS 205. */
@NullMarked
package org.muster.domain.radio;

import org.jspecify.annotations.NullMarked;
