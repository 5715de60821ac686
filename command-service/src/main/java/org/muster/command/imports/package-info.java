/** What every import shares: a file's kind, its text, its limits, and what can be wrong with it. */
@NullMarked
package org.muster.command.imports;

import org.jspecify.annotations.NullMarked;
