/** Pushing events, views and presence to open sockets. */
@NullMarked
package org.muster.query.live;

import org.jspecify.annotations.NullMarked;
