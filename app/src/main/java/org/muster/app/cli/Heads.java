package org.muster.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.storage.log.Head;
import picocli.CommandLine.Model.CommandSpec;

/** Prints where each log ends, so that an operator can compare two copies, or a copy with a printed sheet. */
final class Heads {
    private Heads() {}

    static void print(@Nullable CommandSpec command, Map<String, Head> heads, String outcome) {
        PrintWriter out = requireNonNull(command).commandLine().getOut();
        heads.forEach((incident, head) ->
                out.printf("%s: %d events, verified up to hash %s.%n", incident, head.position(), head.hash()));
        out.println(outcome);
    }
}
