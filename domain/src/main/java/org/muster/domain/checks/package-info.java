/** What is wrong with a period's lists. Each check is a pure function of them. */
@NullMarked
package org.muster.domain.checks;

import org.jspecify.annotations.NullMarked;
