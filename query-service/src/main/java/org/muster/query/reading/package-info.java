/** What a reader is shown, in the shapes of the API. */
@NullMarked
package org.muster.query.reading;

import org.jspecify.annotations.NullMarked;
