/** The subcommands and their options. */
@NullMarked
package org.muster.app.cli;

import org.jspecify.annotations.NullMarked;
