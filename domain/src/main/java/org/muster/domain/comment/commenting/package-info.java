/** The commands that comment on a list. */
@NullMarked
package org.muster.domain.comment.commenting;

import org.jspecify.annotations.NullMarked;
