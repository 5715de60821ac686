/** The routes that read an incident. */
@NullMarked
package org.muster.app.reading;

import org.jspecify.annotations.NullMarked;
