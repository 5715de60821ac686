/** Who in the field has got which revision. */
@NullMarked
package org.muster.domain.list.receipts;

import org.jspecify.annotations.NullMarked;
