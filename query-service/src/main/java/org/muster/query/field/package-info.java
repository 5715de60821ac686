/** What a phone in the field is shown of one list. Each part is picked by name, so nothing that staff add reaches it unasked. */
@NullMarked
package org.muster.query.field;

import org.jspecify.annotations.NullMarked;
