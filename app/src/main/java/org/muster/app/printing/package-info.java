/** The routes that print. */
@NullMarked
package org.muster.app.printing;

import org.jspecify.annotations.NullMarked;
