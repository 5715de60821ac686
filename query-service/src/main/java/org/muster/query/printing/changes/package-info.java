/** Marks what a correction changed: new words bold and underlined, removed ones struck through in brackets. */
@NullMarked
package org.muster.query.printing.changes;

import org.jspecify.annotations.NullMarked;
