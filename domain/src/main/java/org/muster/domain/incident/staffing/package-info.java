/** Opening an incident, and giving people their roles in it. */
@NullMarked
package org.muster.domain.incident.staffing;

import org.jspecify.annotations.NullMarked;
