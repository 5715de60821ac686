/** Everything in one SQLite file, for one process. */
@NullMarked
package org.muster.storage.sqlite;

import org.jspecify.annotations.NullMarked;
