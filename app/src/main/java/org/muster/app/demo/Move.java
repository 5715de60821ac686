package org.muster.app.demo;

import java.util.function.Function;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.period.Period;

/** One command, after a pause in seconds. It is worded only when its turn comes, from the period as it then is. */
record Move(Role by, int pause, Function<Period, Command> command) {}
