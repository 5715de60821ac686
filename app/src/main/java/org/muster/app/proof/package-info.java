/** The routes of checkpoints, checks and archives, and the progress of those that take long. */
@NullMarked
package org.muster.app.proof;

import org.jspecify.annotations.NullMarked;
