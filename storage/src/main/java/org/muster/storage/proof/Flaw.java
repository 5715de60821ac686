package org.muster.storage.proof;

import org.muster.domain.refusal.Cause;

/** What a check can find wrong with a log or an archive. {@code position} is always the first that it cannot vouch for. */
public enum Flaw implements Cause {
    EVENT_CHANGED("The event at position {position} was changed or replaced."),
    EVENT_MISPLACED("The event at position {position} is missing or out of order: {found} stands in its place."),
    EVENT_INSERTED("An event was inserted: position {position} comes twice, where {next} should follow it."),
    EVENTS_CUT_OFF("The events from position {position} on are missing: the record reached {signed}."),
    EVENTS_REWRITTEN("The events from position {position} to position {signed} are not the ones that were signed."),
    EVENTS_ADDED("The events from position {position} on were added after the archive was signed."),
    CHECKPOINT_FORGED("The checkpoint at position {position} was changed, moved or forged."),
    CHECKPOINT_BY_OTHER_KEY("The checkpoint at position {position} was signed by another key, {key}."),
    NOT_AN_ARCHIVE("The file is not a zip, or was cut short. Download or copy the archive again."),
    ARCHIVE_TOO_NEW("The archive has format {format}, from a newer Muster. Upgrade to read it."),
    ARCHIVE_RESIGNED(
            "The archive was signed again: its public-key.pem did not sign the checkpoint at position {position}."),
    ARCHIVE_BY_OTHER_KEY("The archive's public-key.pem is not the expected key: its fingerprint is {key}."),
    MANIFEST_FORGED("The archive's manifest.json was changed, or was not signed by its public-key.pem."),
    ARCHIVE_FILE_CHANGED("The archive's {file} was changed, replaced or damaged."),
    ARCHIVE_FILE_MISSING("The archive has no {file}."),
    ARCHIVE_FILE_ADDED("The archive's {file} was added after it was signed.");

    private final String template;

    Flaw(String template) {
        this.template = template;
    }

    @Override
    public Kind kind() {
        return Kind.UNREADABLE;
    }

    @Override
    public String template() {
        return template;
    }
}
