package org.muster.command.imports.channels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.domain.input.Limits;
import org.muster.domain.radio.RadioPlan;

/** Reads files into an empty radio plan, for tests. */
final class Tuned {
    private Tuned() {}

    static ChannelsFile read(byte[] file) {
        return new ChannelsFile(new Upload(file, ImportLimits.DEFAULT), Choices.NONE, Limits.DEFAULT);
    }

    static ChannelsReport from(byte[] file) {
        return read(file).report(RadioPlan.EMPTY, null);
    }

    static ChannelsReport from(String text) {
        return from(text.getBytes(UTF_8));
    }

    /** For each channel, the named values joined by bars. */
    static List<String> values(ChannelsReport report, String... names) {
        return report.channels().stream()
                .map(channel -> Arrays.stream(names)
                        .map(name -> String.valueOf(channel.get(name)))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static List<String> tunings(ChannelsReport report) {
        return values(report, "rxFrequency", "rxTone", "txFrequency", "txTone");
    }

    static List<String> problems(ChannelsReport report) {
        return report.problems().stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }
}
