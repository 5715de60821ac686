package org.muster.app.soak.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.muster.domain.catalogue.CommandTypes;
import org.muster.domain.decision.Command;

/** A way to make up each kind of command. A kind that is missing here fails every soak run. */
public final class Deck {
    private final Map<Class<? extends Command>, Function<Draw, ? extends Command>> makers = new HashMap<>();

    /** @param usernames those whom a role may be given or taken from */
    public Deck(List<String> usernames) {
        IncidentCommands.addTo(this, usernames);
        SourceCommands.addTo(this);
        EditingCommands.addTo(this);
        BoardCommands.addTo(this);
        SigningCommands.addTo(this);
        assertThat(makers.keySet())
                .as("the kinds of command that the soak run can make")
                .containsAll(CommandTypes.ALL);
    }

    public Command make(Class<? extends Command> kind, Draw draw) {
        return makers.get(kind).apply(draw);
    }

    /** Opens one more period with the lists of an earlier one. */
    public static Command carryForward(Draw draw) {
        return IncidentCommands.period(draw, draw.freshId());
    }

    <C extends Command> void add(Class<C> kind, Function<Draw, C> maker) {
        makers.put(kind, maker);
    }
}
