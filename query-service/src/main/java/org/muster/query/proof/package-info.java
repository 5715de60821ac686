/** What a reader sees of the proof: the checkpoints, and what a printed sheet is to the record. */
@NullMarked
package org.muster.query.proof;

import org.jspecify.annotations.NullMarked;
