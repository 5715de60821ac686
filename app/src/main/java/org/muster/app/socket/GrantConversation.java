package org.muster.app.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.muster.app.grants.GrantFeed;
import org.muster.app.messages.Messages;
import org.muster.app.nodes.Duties;
import org.muster.app.nodes.Service;
import org.muster.app.problems.Problems;
import org.muster.command.intake.StrictBinding;
import org.muster.domain.access.Caller;
import org.muster.domain.log.Actor;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refusal;
import org.springframework.web.socket.CloseStatus;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A field link's or a display's socket. Its one message is its token, since a browser cannot put that in a header. */
final class GrantConversation implements Party, GrantFeed.Holder {

    /** It holds no role anywhere. */
    static final Caller HOLDER = new Caller(new Actor("", ""), false);

    static final int LONGEST_MESSAGE = 1024;

    private record Open(String type, String token) {}

    private record Refusing(String type, String code, String detail, Map<String, String> args) {}

    private final SocketOutlet outlet;
    private final GrantFeed feed;
    private final Messages messages;
    private final Duties duties;
    private boolean spoken;
    private volatile boolean following;
    private volatile boolean gone;

    GrantConversation(SocketOutlet outlet, GrantFeed feed, Messages messages, Duties duties) {
        this.outlet = outlet;
        this.feed = feed;
        this.messages = messages;
        this.duties = duties;
    }

    @Override
    public void receive(String text) {
        try {
            duties.require(Service.QUERIES);
            ObjectNode message = messages.parse(text.getBytes(UTF_8));
            if (spoken || !message.path("type").asString("").equals("open")) {
                throw Reason.MALFORMED.refuse("this socket takes one message, whose \"type\" is open");
            }
            spoken = true;
            feed.follow(this, StrictBinding.bind(message, Open.class).token());
            following = true;
            if (gone) {
                // It closed on another thread while its token was being checked.
                feed.leave(this);
            }
        } catch (RuntimeException failure) {
            feed.leave(this);
            dismiss(Problems.refusalFor(failure));
        }
    }

    @Override
    public boolean isWatching() {
        return following;
    }

    @Override
    public boolean isKnown() {
        return following;
    }

    @Override
    public void send(String message) {
        outlet.send(message);
    }

    @Override
    public void dismiss(Refusal why) {
        following = false;
        send(JsonMapper.shared().writeValueAsString(new Refusing("refused", why.code(), why.detail(), why.args())));
        int code = switch (why.cause().kind()) {
            case UNAUTHENTICATED -> SignInWatch.SIGN_IN_ENDED;
            case UNAVAILABLE, BROKEN -> CloseStatus.SERVICE_OVERLOAD.getCode();
            default -> CloseStatus.POLICY_VIOLATION.getCode();
        };
        outlet.whenDrained(() -> outlet.close(code));
    }

    @Override
    public void closed() {
        gone = true;
        feed.leave(this);
    }
}
