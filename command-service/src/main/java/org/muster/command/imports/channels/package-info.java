/** Radio plans, from an ICS 205 kept as a sheet and from the CSV of the radio programmer CHIRP. */
@NullMarked
package org.muster.command.imports.channels;

import org.jspecify.annotations.NullMarked;
