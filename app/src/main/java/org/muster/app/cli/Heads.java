package org.muster.app.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.storage.log.Head;
import picocli.CommandLine.Model.CommandSpec;

/** Prints where each log ends, so that an operator can compare two copies, or a copy with a printed sheet. */
final class Heads {
    private Heads() {}

    static void print(@Nullable CommandSpec command, Map<String, Head> heads, String outcome) {
        Terminal out = new Terminal(command);
        heads.forEach((incident, head) ->
                out.say("%s: %d events, verified up to hash %s.", incident, head.position(), head.hash()));
        out.say("%s", outcome);
    }
}
