/** Tables as people save them: finding the header, and reading words and dates in three languages. */
@NullMarked
package org.muster.command.imports.sheet;

import org.jspecify.annotations.NullMarked;
