package org.muster.app.cli;

import org.jspecify.annotations.Nullable;
import org.muster.storage.keys.Keyring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "key", description = "Prints the signing key's fingerprint and its public half, for auditors to keep.")
public final class ShowKey implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Mixin
    private final KeyOptions key = new KeyOptions();

    @Override
    public void run() {
        Keyring keys = key.openExisting(options);
        Terminal out = new Terminal(command);
        out.say("Fingerprint: %s", keys.fingerprint());
        keys.own().signer().pem().lines().forEach(line -> out.say("%s", line));
    }
}
