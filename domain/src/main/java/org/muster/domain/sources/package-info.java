/** What lists copy from, and how far each has drifted from it. */
@NullMarked
package org.muster.domain.sources;

import org.jspecify.annotations.NullMarked;
