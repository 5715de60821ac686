/** Opening an incident, and giving people their roles in it. */
@NullMarked
package org.muster.domain.staffing;

import org.jspecify.annotations.NullMarked;
