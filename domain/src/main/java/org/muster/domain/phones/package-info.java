/** Finding phone numbers in free text. */
@NullMarked
package org.muster.domain.phones;

import org.jspecify.annotations.NullMarked;
