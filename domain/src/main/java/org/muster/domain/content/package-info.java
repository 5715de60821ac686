/** What a list says, and the events that change it. */
@NullMarked
package org.muster.domain.content;

import org.jspecify.annotations.NullMarked;
