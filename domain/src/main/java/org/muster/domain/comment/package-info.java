/** What the staff say to each other about a list. It is no part of the list, and never prints. */
@NullMarked
package org.muster.domain.comment;

import org.jspecify.annotations.NullMarked;
