/** Everything in one MongoDB database, for any number of nodes. */
@NullMarked
package org.muster.storage.mongo;

import org.jspecify.annotations.NullMarked;
