package org.muster.domain.decision;

import java.util.List;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;

/** A command for the roster aggregate. */
public non-sealed interface RosterCommand extends Command {
    List<RosterEvent> decide(Roster roster, Context context);
}
