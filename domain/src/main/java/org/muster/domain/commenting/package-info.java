/** The commands that comment on a list. */
@NullMarked
package org.muster.domain.commenting;

import org.jspecify.annotations.NullMarked;
