/** The OpenAPI document, made from the routes and their records, and the page to try it from. */
@NullMarked
package org.muster.app.openapi;

import org.jspecify.annotations.NullMarked;
