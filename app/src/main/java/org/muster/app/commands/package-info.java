/** Taking commands from clients, over HTTP and the socket alike. */
@NullMarked
package org.muster.app.commands;

import org.jspecify.annotations.NullMarked;
