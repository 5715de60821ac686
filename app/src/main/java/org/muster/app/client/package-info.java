/** Serving the web client from the jar. */
@NullMarked
package org.muster.app.client;

import org.jspecify.annotations.NullMarked;
