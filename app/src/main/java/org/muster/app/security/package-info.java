/** Who may reach what: authentication, the table of routes, forgery checks and response headers. */
@NullMarked
package org.muster.app.security;

import org.jspecify.annotations.NullMarked;
