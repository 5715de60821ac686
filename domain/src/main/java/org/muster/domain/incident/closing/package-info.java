/** Making an incident read-only, and opening it again. */
@NullMarked
package org.muster.domain.incident.closing;

import org.jspecify.annotations.NullMarked;
