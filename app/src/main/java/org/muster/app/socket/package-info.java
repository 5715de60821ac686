/** The live socket at /api/live. */
@NullMarked
package org.muster.app.socket;

import org.jspecify.annotations.NullMarked;
