/** How enum constants are spelt outside the program, and in what order people put names. */
@NullMarked
package org.muster.domain.naming;

import org.jspecify.annotations.NullMarked;
