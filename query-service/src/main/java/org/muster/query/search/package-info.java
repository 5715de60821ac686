/** Finding a resource, a person or a word anywhere in an incident. */
@NullMarked
package org.muster.query.search;

import org.jspecify.annotations.NullMarked;
