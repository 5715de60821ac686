/** Field links and displays: tokens that read one view of an incident, with no account, until they expire or are revoked. */
@NullMarked
package org.muster.app.grants;

import org.jspecify.annotations.NullMarked;
