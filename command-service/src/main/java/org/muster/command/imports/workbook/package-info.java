/** Excel's two formats, read as streams of rows, in memory that a hostile file cannot fill. */
@NullMarked
package org.muster.command.imports.workbook;

import org.jspecify.annotations.NullMarked;
