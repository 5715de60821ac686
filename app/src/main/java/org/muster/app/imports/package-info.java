/** Taking in the files that teams already have. */
@NullMarked
package org.muster.app.imports;

import org.jspecify.annotations.NullMarked;
