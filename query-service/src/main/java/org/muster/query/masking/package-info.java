/** Hides phone numbers from a list that goes to a wider audience. */
@NullMarked
package org.muster.query.masking;

import org.jspecify.annotations.NullMarked;
