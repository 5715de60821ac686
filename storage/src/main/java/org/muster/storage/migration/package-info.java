/** Moving everything from one store to another, with the same hashes. */
@NullMarked
package org.muster.storage.migration;

import org.jspecify.annotations.NullMarked;
