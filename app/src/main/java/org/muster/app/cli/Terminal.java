package org.muster.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.FormatMethod;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.Witnesses;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What a subcommand tells its user. */
final class Terminal {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(2);

    private final CommandLine command;

    Terminal(@Nullable CommandSpec spec) {
        this.command = requireNonNull(spec).commandLine();
    }

    /** A name in an archive is anyone's text, and must not be able to add a line or move the cursor. */
    @FormatMethod
    void say(String format, Object... values) {
        command.getOut().println(format.formatted(values).replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " "));
    }

    void sayOfCheckpoints(Witnesses.Tally tally) {
        say("Checkpoints: %d, up to position %d.", tally.checkpoints(), tally.signedUpTo());
        if (tally.unsignedApprovals() > 0) {
            say(
                    "Approvals with no checkpoint of their own: %d. They were given before the server signed, or their checkpoints are gone.",
                    tally.unsignedApprovals());
        }
    }

    /** On standard error, so that the outcome can be piped. */
    Progress progress() {
        return Progress.atMostEvery(
                BETWEEN_REPORTS, (stage, done, total) -> command.getErr().printf("%s: %d of %d%n", stage, done, total));
    }
}
