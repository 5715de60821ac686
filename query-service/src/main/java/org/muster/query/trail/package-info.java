/** Where each resource has been, and the hours that were planned for it. */
@NullMarked
package org.muster.query.trail;

import org.jspecify.annotations.NullMarked;
