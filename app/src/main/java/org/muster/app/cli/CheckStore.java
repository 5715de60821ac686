package org.muster.app.cli;

import java.time.Clock;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.muster.storage.Storage;
import org.muster.storage.keys.Keyring;
import org.muster.storage.proof.Audit;
import org.muster.storage.proof.Notary;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks every event and checkpoint in the store. Exits with 0 if all are whole, and 1 if not.")
public final class CheckStore implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Mixin
    private final KeyOptions key = new KeyOptions();

    @Override
    public Integer call() {
        Terminal out = new Terminal(command);
        try (Storage storage = options.openExisting()) {
            Keyring keys = key.openExisting(options);
            Notary notary = new Notary(storage.log(), storage.checkpoints(), keys, Clock.systemUTC());
            // An incident whose events are all gone is still known by its checkpoints.
            Set<String> incidents = new TreeSet<>(storage.log().incidents());
            incidents.addAll(storage.checkpoints().incidents());
            boolean whole = true;
            for (String incident : incidents) {
                Audit audit = notary.audit(incident, out.progress());
                audit.findings().forEach(finding -> out.say("%s: FAILED: %s", incident, finding.detail()));
                if (audit.findings().isEmpty()) {
                    out.say("%s: whole, with %d events up to hash %s.", incident, audit.position(), audit.hash());
                    out.sayOfCheckpoints(audit.tally());
                } else {
                    whole = false;
                }
            }
            out.say("Incidents checked: %d, against the key %s.", incidents.size(), keys.fingerprint());
            return whole ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }
}
