package org.muster.domain.radio.channels;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioEvent.ChannelRemoved;
import org.muster.domain.radio.RadioPlan;

/** Takes a channel off the radio plan. */
public record RemoveChannel(String channel) implements RadioCommand {
    @Override
    public List<RadioEvent> decide(RadioPlan plan, Context context) {
        return List.of(new ChannelRemoved(plan.channel(channel)));
    }
}
