/** Files that hold secrets or personal data, written so that a crash leaves a whole one or none. */
@NullMarked
package org.muster.storage.files;

import org.jspecify.annotations.NullMarked;
