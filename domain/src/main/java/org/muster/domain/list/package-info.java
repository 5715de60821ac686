/** An assignment list's life: its signatures, revisions and withdrawal. */
@NullMarked
package org.muster.domain.list;

import org.jspecify.annotations.NullMarked;
