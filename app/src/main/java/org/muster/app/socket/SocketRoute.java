package org.muster.app.socket;

import java.net.URI;
import org.muster.app.server.Settings;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;

/** A browser may connect from the server's own origin, or from its public one. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
class SocketRoute implements WebSocketConfigurer {
    static final String GRANTED = "/api/granted/live";

    private final LiveSocket socket;
    private final Settings settings;

    SocketRoute(LiveSocket socket, Settings settings) {
        this.socket = socket;
        this.settings = settings;
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        URI publicUrl = settings.publicUrl();
        String[] origins = publicUrl == null
                ? new String[0]
                : new String[] {publicUrl.getScheme() + "://" + publicUrl.getRawAuthority()};
        registry.addHandler(socket, "/api/live", GRANTED).setAllowedOrigins(origins);
    }
}
