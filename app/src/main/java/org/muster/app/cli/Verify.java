package org.muster.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.muster.domain.list.Issue;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.archive.Archive;
import org.muster.storage.archive.ArchiveCheck;
import org.muster.storage.archive.Manifest;
import org.muster.storage.proof.SheetTrace;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Checks an archive, with no server. Exits with 0 if it is whole, and 1 if not.")
public final class Verify implements Callable<Integer> {
    private static final int FLAWS_SHOWN = 20;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(paramLabel = "ARCHIVE", showDefaultValue = Visibility.NEVER, description = "The zip to check.")
    private Path file = Path.of("");

    @Mixin
    private final ExpectedKeys expected = new ExpectedKeys();

    @Option(names = "--hash", paramLabel = "HASH", description = "A printed sheet's hash, which the archive must hold.")
    private @Nullable String hash;

    @Option(names = "--position", paramLabel = "N", description = "The same sheet's log position.")
    private @Nullable Long position;

    @Override
    public Integer call() {
        if (position != null && hash == null) {
            throw new ParameterException(
                    requireNonNull(command).commandLine(), "Give the sheet's --hash with its --position.");
        }
        Terminal out = new Terminal(command);
        Set<String> keys = expected.fingerprints();
        Optional<SheetTrace> sheet = Optional.ofNullable(hash).map(typed -> new SheetTrace(position, typed));
        try (Archive archive = Archive.open(file)) {
            ArchiveCheck.Verdict verdict = new ArchiveCheck(archive, keys)
                    .run(link -> sheet.ifPresent(trace -> trace.see(link)), out.progress());
            if (!verdict.flaws().isEmpty()) {
                return fail(out, verdict.flaws());
            }
            if (sheet.filter(trace -> trace.found().isEmpty()).isPresent()) {
                out.say(
                        "FAILED: the archive does not hold that hash%s; it ends at position %d.",
                        position == null ? "" : " at position " + position,
                        archive.manifest().position());
                out.say(
                        "The hash is mistyped, or the sheet is newer or of another record, or this record was rewritten.");
                return ExitCode.SOFTWARE;
            }
            describe(out, archive, verdict, !keys.isEmpty());
            sheet.ifPresent(trace -> describe(out, trace));
            return ExitCode.OK;
        } catch (Refused unreadable) {
            return fail(out, List.of(unreadable.refusal()));
        }
    }

    private static int fail(Terminal out, List<Refusal> flaws) {
        flaws.stream().limit(FLAWS_SHOWN).forEach(flaw -> out.say("FAILED: %s", flaw.detail()));
        if (flaws.size() > FLAWS_SHOWN) {
            out.say("And %d more.", flaws.size() - FLAWS_SHOWN);
        }
        return ExitCode.SOFTWARE;
    }

    private static void describe(Terminal out, Archive archive, ArchiveCheck.Verdict verdict, boolean keyWasExpected) {
        Manifest manifest = archive.manifest();
        out.say(
                "The archive is whole: %s (%s), exported at %s.",
                manifest.name(), manifest.incident(), manifest.exported());
        out.say("Events: %d, up to hash %s.", manifest.position(), manifest.hash());
        out.say("Approved revisions: %d.", verdict.revisions());
        out.sayOfCheckpoints(verdict.tally());
        out.say("Signed by the key %s.", archive.signer().fingerprint());
        verdict.otherKeys().forEach(other -> out.say("Warning: %s", other.detail()));
        if (keyWasExpected) {
            out.say("That is the expected key.");
        } else {
            out.say("Anyone can make a key: compare this one with the server's, or give that as --key.");
        }
    }

    private static void describe(Terminal out, SheetTrace trace) {
        Recorded found = trace.found().orElseThrow();
        out.say("The hash is that of position %d, so every event up to there is as it was then.", found.position());
        trace.sheet().ifPresent(sheet -> {
            Issue latest = trace.latest().orElseThrow();
            String standing = switch (trace.verdict()) {
                case SUPERSEDED -> "superseded by revision %d at %s".formatted(latest.revision(), latest.time());
                case WITHDRAWN -> "and its list has been withdrawn";
                default -> "and still in force when the archive was made";
            };
            Subject list = found.subject();
            out.say(
                    "The sheet is revision %d of list %s in period %s, %s.",
                    sheet.revision(), String.valueOf(list.list()), String.valueOf(list.period()), standing);
        });
    }
}
