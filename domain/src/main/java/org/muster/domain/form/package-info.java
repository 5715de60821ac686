/** The national forms, as far as the rules depend on them. */
@NullMarked
package org.muster.domain.form;

import org.jspecify.annotations.NullMarked;
