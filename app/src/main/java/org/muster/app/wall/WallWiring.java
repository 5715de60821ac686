package org.muster.app.wall;

import org.muster.app.grants.GrantFeed;
import org.muster.query.live.Live;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Lists;
import org.muster.query.wall.Walls;
import org.muster.storage.log.EventLog;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class WallWiring {
    @Bean
    Walls walls(EventLog log, Projections projections, Lists lists, Live live) {
        return new Walls(log, projections, lists, live.editors());
    }

    /** Who is editing is not in the log, so no commit tells displays of it. */
    @Bean
    InitializingBean editorsOnDisplays(Live live, GrantFeed feed) {
        return () -> live.editors().listen(feed::refresh);
    }
}
