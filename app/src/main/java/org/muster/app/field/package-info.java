/** Field links: a list's approved revision on a phone. */
@NullMarked
package org.muster.app.field;

import org.jspecify.annotations.NullMarked;
