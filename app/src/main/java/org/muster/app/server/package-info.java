/** Starting and stopping a server, and wiring its parts together. */
@NullMarked
package org.muster.app.server;

import org.jspecify.annotations.NullMarked;
