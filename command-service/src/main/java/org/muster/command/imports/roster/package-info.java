/** Reading a roster from an IROC export or a sheet, and reporting what it would change. */
@NullMarked
package org.muster.command.imports.roster;

import org.jspecify.annotations.NullMarked;
