/** What a command is, and what it may consult. A decision is a pure function of state and context. */
@NullMarked
package org.muster.domain.decision;

import org.jspecify.annotations.NullMarked;
