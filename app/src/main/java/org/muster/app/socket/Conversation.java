package org.muster.app.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.app.commands.Commands;
import org.muster.app.messages.Messages;
import org.muster.app.nodes.Duties;
import org.muster.app.nodes.Service;
import org.muster.app.problems.Problems;
import org.muster.app.security.Requirement;
import org.muster.command.intake.StrictBinding;
import org.muster.domain.access.Permission;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.query.live.Follower;
import org.muster.query.live.Outlet;
import org.muster.query.live.Place;
import org.muster.query.live.Topic;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Answers one socket's messages. */
final class Conversation implements Party {
    private record Subscribe(
            String incident,
            long after,
            @Nullable String period,
            @Nullable String list) {}

    private record Send(String incident, ObjectNode command) {}

    private record Acknowledged(
            String type,
            @Nullable String commandId,
            long position,
            @Nullable Integer version) {}

    private final Outlet outlet;
    private final Follower follower;
    private final Commands commands;
    private final Messages messages;
    private final Duties duties;
    private final BiConsumer<Requirement, String> guard;
    private volatile @Nullable String admittedTo;

    Conversation(
            Outlet outlet,
            Follower follower,
            Commands commands,
            Messages messages,
            Duties duties,
            BiConsumer<Requirement, String> guard) {
        this.outlet = outlet;
        this.follower = follower;
        this.commands = commands;
        this.messages = messages;
        this.duties = duties;
        this.guard = guard;
    }

    @Override
    public boolean isWatching() {
        return follower.isWatching();
    }

    @Override
    public void closed() {
        follower.close();
    }

    @Override
    public void receive(String text) {
        ObjectNode message;
        try {
            message = messages.parse(text.getBytes(UTF_8));
        } catch (Refused unreadable) {
            refuse(Unreadable.salvage(text), unreadable);
            return;
        }
        try {
            handle(message);
        } catch (RuntimeException failure) {
            refuse(message, failure);
        }
    }

    private void handle(ObjectNode message) {
        ObjectNode fields = message.objectNode().setAll(message).without("type");
        MessageType type = MessageType.spelt(message.path("type").asString(""));
        duties.require(type == MessageType.COMMAND ? Service.COMMANDS : Service.QUERIES);
        switch (type) {
            case COMMAND -> command(message, StrictBinding.bind(fields, Send.class));
            case SUBSCRIBE -> subscribe(StrictBinding.bind(fields, Subscribe.class));
            case UNSUBSCRIBE -> follower.unsubscribe(StrictBinding.bind(fields, Topic.class));
            case WATCH -> watch(StrictBinding.bind(fields, Topic.class));
            case UNWATCH -> follower.unwatch(StrictBinding.bind(fields, Topic.class));
            case PRESENCE -> moveTo(StrictBinding.bind(fields, Place.class));
        }
    }

    private void watch(Topic topic) {
        guard.accept(Requirement.may(topic.neededToWatch()), topic.incident());
        follower.watch(topic);
    }

    private void moveTo(Place place) {
        guard.accept(Requirement.may(Permission.READ), place.incident());
        follower.moveTo(place);
    }

    private void subscribe(Subscribe request) {
        guard.accept(Requirement.may(Permission.READ), request.incident());
        if (request.after() < 0) {
            throw Reason.MALFORMED.refuse("\"after\" cannot be negative");
        }
        follower.subscribe(new Topic(request.incident(), request.period(), request.list()), request.after());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are answered.
    private void command(ObjectNode message, Send request) {
        // The writer authorises each command. The guard, which costs a read, only keeps strangers out of its queue.
        if (!request.incident().equals(admittedTo)) {
            guard.accept(Requirement.MAY_SEND_COMMANDS, request.incident());
            admittedTo = request.incident();
        }
        commands.submit(outlet.caller(), request.incident(), request.command()).whenComplete((ack, failure) -> {
            if (failure == null) {
                send(new Acknowledged("ack", commandId(message), ack.position(), ack.version()));
            } else {
                refuse(message, failure);
            }
        });
    }

    private void refuse(ObjectNode message, Throwable failure) {
        Refusal refusal = Problems.refusalFor(failure);
        ObjectNode answer = message.objectNode()
                .put("type", "refused")
                .put("commandId", commandId(message))
                .put("code", refusal.code())
                .put("detail", refusal.detail())
                .putPOJO("args", refusal.args())
                .put("request", message.path("type").stringValue(null));
        Stream.of("incident", "period", "list")
                .forEach(name -> answer.put(name, message.path(name).stringValue(null)));
        send(answer);
    }

    private static @Nullable String commandId(ObjectNode message) {
        JsonNode id = message.path("command").path("commandId");
        return id.isValueNode() && !id.isNull() ? id.asString() : null;
    }

    private void send(Object answer) {
        outlet.send(JsonMapper.shared().writeValueAsString(answer));
    }
}
