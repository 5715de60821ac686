package org.muster.domain.decision;

import java.util.List;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;

/** A command for the radio plan aggregate. */
public non-sealed interface RadioCommand extends Command {
    List<RadioEvent> decide(RadioPlan plan, Context context);
}
