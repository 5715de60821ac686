/** The resources that an incident has. */
@NullMarked
package org.muster.domain.roster;

import org.jspecify.annotations.NullMarked;
