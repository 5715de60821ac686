/** Reading what clients send, within the limits. */
@NullMarked
package org.muster.app.messages;

import org.jspecify.annotations.NullMarked;
