package org.muster.app.socket;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.websocket.Session;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.muster.app.accounts.SignedIn;
import org.muster.app.commands.Commands;
import org.muster.app.grants.GrantFeed;
import org.muster.app.messages.Messages;
import org.muster.app.nodes.Duties;
import org.muster.app.security.Guard;
import org.muster.app.server.Settings;
import org.muster.domain.access.Caller;
import org.muster.query.live.Live;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.NativeWebSocketSession;
import org.springframework.web.socket.handler.TextWebSocketHandler;

/** The open sockets. */
@Component
final class LiveSocket extends TextWebSocketHandler implements MeterBinder {
    private static final int SECONDS_TO_LEAVE = 5;

    private final Live live;
    private final GrantFeed grants;
    private final Commands commands;
    private final Messages messages;
    private final Guard guard;
    private final SignInWatch signIns;
    private final Settings settings;
    private final Duties duties;
    private final Map<String, Client> clients = new ConcurrentHashMap<>();
    private final ExecutorService controlFrames = new ThreadPoolExecutor(
            8,
            8,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> new Thread(work, "muster-control-frames"),
            new ThreadPoolExecutor.DiscardPolicy());
    private final Heartbeats heartbeats;
    private volatile boolean stopping;

    LiveSocket(
            Live live,
            GrantFeed grants,
            Commands commands,
            Messages messages,
            Guard guard,
            SignInWatch signIns,
            Settings settings,
            Duties duties,
            Clock clock) {
        this.live = live;
        this.grants = grants;
        this.commands = commands;
        this.messages = messages;
        this.guard = guard;
        this.signIns = signIns;
        this.settings = settings;
        this.duties = duties;
        this.heartbeats = new Heartbeats(clock);
    }

    /** Otherwise the container would give every socket a buffer as large as the largest message. */
    @Override
    public boolean supportsPartialMessages() {
        return true;
    }

    @Override
    public void afterConnectionEstablished(WebSocketSession session) throws IOException {
        if (requireNonNull(session.getUri()).getPath().equals(SocketRoute.GRANTED)) {
            admitHolder(session);
        } else {
            admitAccount(session);
        }
        client(session).ifPresent(heartbeats::add);
        if (stopping) {
            // Its handshake was answered before the stop began, but it was not yet among the clients.
            session.close(CloseStatus.GOING_AWAY);
        }
    }

    @Override
    protected void handleTextMessage(WebSocketSession session, TextMessage part) {
        client(session).ifPresent(client -> client.receive(part.getPayload(), part.isLast()));
    }

    @Override
    protected void handlePongMessage(WebSocketSession session, PongMessage pong) {
        client(session).ifPresent(Client::heard);
    }

    @Override
    public void afterConnectionClosed(WebSocketSession session, CloseStatus status) {
        Optional.ofNullable(clients.remove(session.getId())).ifPresent(client -> {
            signIns.remove(client);
            client.closed();
        });
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder("muster.sockets.open", clients, Map::size)
                .description("Open sockets")
                .register(meters);
    }

    /** A reader that is too slow to take its last answers is closed without them, and sends its commands again. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopping = true;
        heartbeats.close();
        int goingAway = CloseStatus.GOING_AWAY.getCode();
        CompletableFuture.allOf(clients.values().stream()
                        .map(client -> client.closeWhenAnswered(goingAway))
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, SECONDS_TO_LEAVE, TimeUnit.SECONDS)
                .join();
        clients.values().forEach(client -> client.close(goingAway));
        controlFrames.shutdown();
    }

    private void admitAccount(WebSocketSession session) {
        SignedIn sender = (SignedIn) requireNonNull(session.getPrincipal());
        SocketOutlet outlet = outlet(session, sender.getPrincipal());
        Conversation conversation = new Conversation(
                outlet,
                live.connect(outlet),
                commands,
                messages,
                duties,
                (requirement, incident) -> guard.require(sender, requirement, incident));
        Client client = new Client(outlet, conversation, settings.traffic().messageBytes());
        clients.put(session.getId(), client);
        signIns.add(client, sender);
    }

    private void admitHolder(WebSocketSession session) {
        SocketOutlet outlet = outlet(session, GrantConversation.HOLDER);
        Party holder = new GrantConversation(outlet, grants, messages, duties);
        clients.put(session.getId(), new Client(outlet, holder, GrantConversation.LONGEST_MESSAGE));
    }

    private SocketOutlet outlet(WebSocketSession session, Caller caller) {
        return new SocketOutlet(
                requireNonNull(((NativeWebSocketSession) session).getNativeSession(Session.class)),
                caller,
                controlFrames);
    }

    private Optional<Client> client(WebSocketSession session) {
        return Optional.ofNullable(clients.get(session.getId()));
    }
}
