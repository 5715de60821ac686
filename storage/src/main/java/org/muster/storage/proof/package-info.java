/** Signed checkpoints, and the checks that hold a log against them. */
@NullMarked
package org.muster.storage.proof;

import org.jspecify.annotations.NullMarked;
