/** An incident's name, zone, form and people. */
@NullMarked
package org.muster.domain.incident;

import org.jspecify.annotations.NullMarked;
