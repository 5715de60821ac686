/** Hands out a period as a table, and a list as text or as Winlink messages. */
@NullMarked
package org.muster.query.exports.lists;

import org.jspecify.annotations.NullMarked;
