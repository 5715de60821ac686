/** An incident's records as tables that import again unchanged. */
@NullMarked
package org.muster.query.exports;

import org.jspecify.annotations.NullMarked;
