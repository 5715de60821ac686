package org.muster.app.grants;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.muster.app.problems.Problems;
import org.muster.domain.refusal.Refusal;
import org.muster.query.live.Worker;
import org.muster.storage.Storage;
import org.muster.storage.grants.Grant;
import org.muster.storage.nodes.Noticeboard;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sends the holders of each grant their view whenever it changes, built once for all of them. The grant is read again
 * before each send, so nothing goes out after it has ended, whichever node ended it.
 */
@Component
public final class GrantFeed implements AutoCloseable {

    /** A holder's socket. No method blocks. */
    public interface Holder {

        void send(String message);

        /** It is sent nothing more: its grant has ended, or it could not be served. */
        void dismiss(Refusal why);
    }

    private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(200);

    /** Sweeps find what has expired, and what was revoked while a notice went astray. */
    private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(5);

    private static final String REVOKED = "revoked";

    /** The holders of one grant on this node, and what they were last sent. */
    private static final class Audience {
        final Set<Holder> holders = new HashSet<>();
        final Grant grant;
        String message = "";
        boolean stale = true;

        Audience(Grant grant) {
            this.grant = grant;
        }
    }

    private final Grants grants;
    private final GrantedViews views;
    private final Noticeboard noticeboard;
    private final Worker worker = new Worker("muster-grants");
    private final Map<String, Audience> audiences = new HashMap<>();
    private boolean roundIsDue;

    GrantFeed(Grants grants, GrantedViews views, Storage storage) {
        this.grants = grants;
        this.views = views;
        this.noticeboard = storage.noticeboard();
        storage.log()
                .listen(commit -> mark(
                        commit.get(0).incident(),
                        grant -> commit.stream()
                                .anyMatch(event -> views.of(grant).concerns(grant, event))));
        noticeboard.listen((subject, notes) -> {
            if (subject.equals(REVOKED)) {
                worker.run(() -> serve(any -> true));
            }
        });
        worker.after(BETWEEN_SWEEPS, this::sweep);
    }

    /** Sends the view at once, and from then on. Throws {@link Refused} unless the token is that of a live grant. */
    public void follow(Holder holder, String token) {
        Grant grant = grants.admit(token);
        worker.run(() -> {
            Audience audience = audiences.computeIfAbsent(grant.id(), id -> new Audience(grant));
            audience.holders.add(holder);
            String before = audience.message;
            serve(audience);
            if (audience.holders.contains(holder) && audience.message.equals(before)) {
                holder.send(before);
            }
        });
    }

    public void leave(Holder holder) {
        worker.run(() ->
                audiences.values().removeIf(audience -> audience.holders.remove(holder) && audience.holders.isEmpty()));
    }

    /** Builds an incident's displays again, after a change that is not in its log. */
    public void refresh(String incident) {
        mark(incident, grant -> grant.terms().kind() == Grant.Kind.DISPLAY);
    }

    @EventListener
    void revoked(Grants.Revoked revoked) {
        worker.run(() ->
                serve(audience -> audience.grant.id().equals(revoked.grant().id())));
        noticeboard.post(REVOKED, revoked.grant().id());
    }

    @Override
    public void close() {
        worker.close();
    }

    private void mark(String incident, Predicate<Grant> changed) {
        worker.run(() -> {
            for (Audience audience : audiences.values()) {
                if (audience.grant.terms().incident().equals(incident) && changed.test(audience.grant)) {
                    audience.stale = true;
                    scheduleRound();
                }
            }
        });
    }

    private void scheduleRound() {
        if (!roundIsDue) {
            roundIsDue = true;
            worker.after(BETWEEN_ROUNDS, () -> {
                roundIsDue = false;
                serve(audience -> audience.stale);
            });
        }
    }

    private void sweep() {
        worker.after(BETWEEN_SWEEPS, this::sweep);
        audiences
                .values()
                .forEach(audience -> audience.stale |= views.of(audience.grant).followsClock());
        serve(any -> true);
    }

    private void serve(Predicate<Audience> which) {
        audiences.values().stream().filter(which).toList().forEach(this::serve);
    }

    private void serve(Audience audience) {
        try {
            Grant grant = grants.live(audience.grant.id());
            if (audience.stale) {
                audience.stale = false;
                send(
                        audience,
                        JsonMapper.shared()
                                .<ObjectNode>valueToTree(views.read(grant))
                                .put("type", "view")
                                .toString());
            }
        } catch (RuntimeException failure) {
            Refusal why = Problems.refusalFor(failure);
            audiences.remove(audience.grant.id());
            audience.holders.forEach(holder -> holder.dismiss(why));
            audience.holders.clear();
        }
    }

    private static void send(Audience audience, String message) {
        if (!message.equals(audience.message)) {
            audience.message = message;
            audience.holders.forEach(holder -> holder.send(message));
        }
    }
}
