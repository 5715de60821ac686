/** What a load balancer and Prometheus ask of a server. */
@NullMarked
package org.muster.app.monitoring;

import org.jspecify.annotations.NullMarked;
