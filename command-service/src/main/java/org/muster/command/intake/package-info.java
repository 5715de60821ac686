/** From a client's JSON to a command, with a refusal that names the field at fault. */
@NullMarked
package org.muster.command.intake;

import org.jspecify.annotations.NullMarked;
