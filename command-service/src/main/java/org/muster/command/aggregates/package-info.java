/** Thin Axon aggregates around the domain's decide and evolve. */
@NullMarked
package org.muster.command.aggregates;

import org.jspecify.annotations.NullMarked;
