/** Filling in the worksheet, counting it against the lists, and making lists from it. */
@NullMarked
package org.muster.domain.worksheet.tactics;

import org.jspecify.annotations.NullMarked;
