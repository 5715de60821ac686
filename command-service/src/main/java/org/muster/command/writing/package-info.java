/** One writer for each incident, which decides the waiting commands in turn and flushes them once. */
@NullMarked
package org.muster.command.writing;

import org.jspecify.annotations.NullMarked;
