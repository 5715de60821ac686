/** The one way from a file to a table's rows, whatever program saved it and whichever importer asks. */
@NullMarked
package org.muster.command.imports.table;

import org.jspecify.annotations.NullMarked;
