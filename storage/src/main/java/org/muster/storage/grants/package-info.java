/** What is kept of field links and displays, which read a part of an incident with no account. */
@NullMarked
package org.muster.storage.grants;

import org.jspecify.annotations.NullMarked;
