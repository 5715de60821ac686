/** Refusals and faults as RFC 9457 problems. */
@NullMarked
package org.muster.app.problems;

import org.jspecify.annotations.NullMarked;
