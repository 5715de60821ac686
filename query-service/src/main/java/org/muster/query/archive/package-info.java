/** Putting an incident's archive together. */
@NullMarked
package org.muster.query.archive;

import org.jspecify.annotations.NullMarked;
