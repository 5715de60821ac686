/** Where a server keeps everything. */
@NullMarked
package org.muster.storage;

import org.jspecify.annotations.NullMarked;
