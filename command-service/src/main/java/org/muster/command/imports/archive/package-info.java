/** Taking in an incident from another installation. */
@NullMarked
package org.muster.command.imports.archive;

import org.jspecify.annotations.NullMarked;
