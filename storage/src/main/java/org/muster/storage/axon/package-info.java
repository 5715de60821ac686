/** The log as Axon sees it. */
@NullMarked
package org.muster.storage.axon;

import org.jspecify.annotations.NullMarked;
