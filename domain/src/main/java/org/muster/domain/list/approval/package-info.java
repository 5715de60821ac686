/** Signing a list, and sending back, discarding, withdrawing and restoring it. */
@NullMarked
package org.muster.domain.list.approval;

import org.jspecify.annotations.NullMarked;
