/** The hash-chained log, which is the only truth about an incident. */
@NullMarked
package org.muster.storage.log;

import org.jspecify.annotations.NullMarked;
