/** What carrying a period forward would bring, and what has changed since one was. */
@NullMarked
package org.muster.query.carrying;

import org.jspecify.annotations.NullMarked;
