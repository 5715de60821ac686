/** The server's signing key, which is kept outside the database, and the public keys that check signatures. */
@NullMarked
package org.muster.storage.keys;

import org.jspecify.annotations.NullMarked;
