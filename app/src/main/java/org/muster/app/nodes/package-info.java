/** What a server does as one node of several. */
@NullMarked
package org.muster.app.nodes;

import org.jspecify.annotations.NullMarked;
