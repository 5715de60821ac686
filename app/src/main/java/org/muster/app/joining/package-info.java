/** Telling people on the network where the server is. */
@NullMarked
package org.muster.app.joining;

import org.jspecify.annotations.NullMarked;
