/** The archive's format: writing the zip, reading it, and checking it with no server. docs/archive.md describes it. */
@NullMarked
package org.muster.storage.archive;

import org.jspecify.annotations.NullMarked;
