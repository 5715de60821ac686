/** Saying no: a stable code, and a sentence that tells what to do. */
@NullMarked
package org.muster.domain.refusal;

import org.jspecify.annotations.NullMarked;
