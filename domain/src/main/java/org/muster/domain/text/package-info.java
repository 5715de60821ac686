/** Changes to a long text, and how concurrent ones merge. The web client has the same algorithm. */
@NullMarked
package org.muster.domain.text;

import org.jspecify.annotations.NullMarked;
