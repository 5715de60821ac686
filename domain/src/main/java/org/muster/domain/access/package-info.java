/** Roles, and what each may do. */
@NullMarked
package org.muster.domain.access;

import org.jspecify.annotations.NullMarked;
