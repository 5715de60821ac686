/** Made-up incidents to try Muster on, played through real commands. */
@NullMarked
package org.muster.app.demo;

import org.jspecify.annotations.NullMarked;
