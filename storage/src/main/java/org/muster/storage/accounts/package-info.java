/** Accounts and their credentials, which stay out of the log. */
@NullMarked
package org.muster.storage.accounts;

import org.jspecify.annotations.NullMarked;
