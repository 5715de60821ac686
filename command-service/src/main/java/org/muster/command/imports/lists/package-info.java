/** Reads assignment lists from filled PDFs, Winlink messages and sheets. */
@NullMarked
package org.muster.command.imports.lists;

import org.jspecify.annotations.NullMarked;
