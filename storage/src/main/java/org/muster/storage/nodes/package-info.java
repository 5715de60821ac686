/** What the nodes of one database tell each other in passing, outside the log. */
@NullMarked
package org.muster.storage.nodes;

import org.jspecify.annotations.NullMarked;
