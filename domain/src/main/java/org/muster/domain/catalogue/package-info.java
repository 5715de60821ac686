/** Every command and event by its outside name. */
@NullMarked
package org.muster.domain.catalogue;

import org.jspecify.annotations.NullMarked;
