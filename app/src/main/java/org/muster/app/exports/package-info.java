/** The routes that hand out tables as files. */
@NullMarked
package org.muster.app.exports;

import org.jspecify.annotations.NullMarked;
