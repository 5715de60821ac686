package org.muster.storage.proof;

import org.muster.domain.refusal.Cause;

/** Why a check, an export or an import is not carried out. */
public enum ProofRefusal implements Cause {
    ARCHIVE_UNPLAYABLE(
            Kind.UNREADABLE,
            "The event at position {position} cannot be replayed here. If a newer Muster wrote it, upgrade this one."),
    INCIDENT_EXISTS(
            Kind.AGAINST_A_RULE,
            "The incident \"{incident}\" is already here, and an import never replaces one. Import it into another Muster."),
    IMPORT_UNFINISHED(
            Kind.AGAINST_A_RULE,
            "An import of \"{incident}\" up to position {position} has not finished. Wait for it, or send that archive again."),
    NO_ROOM_FOR_ARCHIVE(
            Kind.TOO_LARGE,
            "The server's temporary folder has no room for the archive. Make room, or use the import subcommand."),
    RECORD_BROKEN(
            Kind.AGAINST_A_RULE,
            "The record fails its check at position {position}, so the server will not sign it. Check the record to see why."),
    TOO_MANY_LONG_TASKS(
            Kind.TOO_FAST,
            "The server runs at most {limit} exports, imports and checks at once. Try again when one has finished."),
    INVALID_DIGITS(
            Kind.MALFORMED, "Give \"{field}\" as {least} to 64 of the digits 0-9 and a-f. Spaces do not matter.");

    private final Kind kind;
    private final String template;

    ProofRefusal(Kind kind, String template) {
        this.kind = kind;
        this.template = template;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String template() {
        return template;
    }
}
