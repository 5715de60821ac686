/** Tables as XLSX and CSV, in which text stays text whatever it begins with. */
@NullMarked
package org.muster.query.spreadsheet;

import org.jspecify.annotations.NullMarked;
