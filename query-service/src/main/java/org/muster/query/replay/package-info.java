/** Finding one's way about an incident's past: its timeline, and what lies at and around a moment. */
@NullMarked
package org.muster.query.replay;

import org.jspecify.annotations.NullMarked;
