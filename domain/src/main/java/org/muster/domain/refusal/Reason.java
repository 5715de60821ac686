package org.muster.domain.refusal;

import static org.muster.domain.refusal.Cause.Kind.AGAINST_A_RULE;
import static org.muster.domain.refusal.Cause.Kind.BROKEN;
import static org.muster.domain.refusal.Cause.Kind.NOT_FOUND;
import static org.muster.domain.refusal.Cause.Kind.TOO_FAST;
import static org.muster.domain.refusal.Cause.Kind.TOO_LARGE;
import static org.muster.domain.refusal.Cause.Kind.UNAVAILABLE;

/** Why a command or a read is refused. */
public enum Reason implements Cause {
    MALFORMED(Kind.MALFORMED, "The request cannot be read: {problem}."),
    UNKNOWN_COMMAND(Kind.MALFORMED, "There is no command \"{type}\". Check its spelling."),
    INVALID_ID(Kind.MALFORMED, "Make \"{field}\" 1 to 64 letters, digits, hyphens or underscores."),
    EMPTY_FIELD(Kind.MALFORMED, "Fill in \"{field}\"."),
    INVALID_CHARACTER(Kind.MALFORMED, "Take the character {character} out of \"{field}\": it is not text."),
    INVALID_COUNT(Kind.MALFORMED, "\"{value}\" is not a head count. Give a whole number, or leave it empty."),
    INVALID_DAY(Kind.MALFORMED, "\"{value}\" is not a day. Write it like 2026-07-14."),
    INVALID_CHOICE(Kind.MALFORMED, "\"{field}\" cannot be \"{value}\". Use one of: {choices}."),
    INVALID_TIME_ZONE(Kind.MALFORMED, "\"{value}\" is not a time zone. Use a name like America/Denver."),
    INVALID_PERIOD(Kind.MALFORMED, "A period must end after it starts, between the years 1900 and 9999."),
    INVALID_APPROVAL_TIME(
            Kind.MALFORMED, "An approval must have been given after the last edit, and not in the future."),
    INVALID_RECEIPT_TIME(
            Kind.MALFORMED, "Revision {revision} must have been passed on after its approval, and not in the future."),
    INVALID_CHANGE(Kind.MALFORMED, "The changes must lie inside the text at baseVersion, and must not overlap."),
    SPLITS_CHARACTER(Kind.MALFORMED, "A change starts or ends inside a surrogate pair. Move it to a character's edge."),

    UNAUTHENTICATED(Kind.UNAUTHENTICATED, "Sign in, or send a valid token."),
    FORBIDDEN(Kind.FORBIDDEN, "Your roles do not allow this. Ask the commander or an administrator for one that does."),
    NOT_THE_AUTHOR(Kind.FORBIDDEN, "This command is another account's. Sign in as its author to send it."),
    NOT_A_SIGNER(Kind.FORBIDDEN, "This takes one of these roles: {roles}."),

    NO_SUCH_INCIDENT(NOT_FOUND, "There is no incident \"{incident}\" in which you hold a role."),
    NO_SUCH_PERIOD(NOT_FOUND, "There is no period \"{period}\"."),
    NO_SUCH_LIST(NOT_FOUND, "There is no list \"{list}\" in this period."),
    NO_SUCH_ROW(NOT_FOUND, "The row \"{row}\" is not there. Someone may have just moved, removed or restored it."),
    NO_SUCH_ATTACHMENT(NOT_FOUND, "The row \"{row}\" has no 204a on this sheet. Tick it for one first."),
    NO_SUCH_COMMENT(NOT_FOUND, "This list has no comment \"{comment}\"."),
    NO_SUCH_RESOURCE(NOT_FOUND, "The roster has no resource \"{resource}\". Check it in first."),
    NO_SUCH_CATEGORY(NOT_FOUND, "The worksheet has no column \"{category}\". Someone may have just removed it."),
    NO_SUCH_CHANNEL(NOT_FOUND, "The radio plan has no channel \"{channel}\". Someone may have just removed it."),
    NO_SUCH_FACT(NOT_FOUND, "The period has no shared fact \"{fact}\". Someone may have just removed it."),
    NO_SUCH_USER(NOT_FOUND, "Nobody has the user name \"{username}\". An administrator can add them."),
    NO_SUCH_REVISION(NOT_FOUND, "This list has no approved revision {revision}."),
    NO_SUCH_RECEIPT(NOT_FOUND, "This list has no such receipt. It may have been retracted already."),
    NO_SUCH_ROUTE(NOT_FOUND, "There is nothing at this address for this method."),

    ID_TAKEN(AGAINST_A_RULE, "The id \"{id}\" is already in use. Pick another."),
    INCIDENT_CLOSED(
            AGAINST_A_RULE,
            "The incident is closed, so nothing in it can change. The Documentation Unit Leader can reopen it."),
    COMMAND_ID_REUSED(AGAINST_A_RULE, "Another command already had the id \"{commandId}\". Give this one a new id."),
    REQUEST_NUMBER_TAKEN(AGAINST_A_RULE, "{requestNumber} is already on the roster, as \"{identifier}\"."),
    CLASH(AGAINST_A_RULE, "Someone changed this to \"{current}\" while you were writing \"{yours}\". Pick one."),
    ROW_CHANGED(AGAINST_A_RULE, "The row has changed since you saw it, so it was not removed."),
    UNCHANGED(AGAINST_A_RULE, "It is already so. There is nothing to change."),
    UNKNOWN_VERSION(AGAINST_A_RULE, "The list has no version {version}; it is at {current}. Load it again."),
    STALE_VERSION(AGAINST_A_RULE, "The list has changed since version {version}. Read version {current} first."),
    SIGNED_SINCE(AGAINST_A_RULE, "The list was signed after you made this edit. Send it again to change it anyway."),
    PREVIEW_OUTDATED(AGAINST_A_RULE, "{where} or its sources changed after the preview. Look at the new one first."),
    DESTINATION_SIGNED_SINCE(AGAINST_A_RULE, "The other list was signed after you made this move."),
    POSITION_AHEAD(AGAINST_A_RULE, "The log has no position {position}; it ends at {head}. Load afresh."),
    BLOCKED(AGAINST_A_RULE, "Clear the blocking checks on {where} first: {checks}."),
    NOT_A_DRAFT(AGAINST_A_RULE, "The list has already been submitted, and has not changed since."),
    NOT_SUBMITTED(AGAINST_A_RULE, "The list is not waiting for approval. It must be submitted first."),
    NOT_A_CORRECTION(AGAINST_A_RULE, "The list has no correction to discard."),
    ALREADY_SIGNED(AGAINST_A_RULE, "You have already signed this version."),
    ALREADY_RECEIVED(AGAINST_A_RULE, "That receipt of revision {revision} is already on record."),
    ROLE_AMBIGUOUS(AGAINST_A_RULE, "Say in \"as\" which role you sign in: {roles}."),
    COMMANDER_PRESENT(AGAINST_A_RULE, "A deputy approves only by stating that the commander is absent."),
    WITHDRAWN(AGAINST_A_RULE, "The list is withdrawn. Restore it first."),
    RESOURCE_TAKEN(AGAINST_A_RULE, "{identifier} is already on {where}. Say whether to move it or share it."),
    ALREADY_FILLED(AGAINST_A_RULE, "That row already holds {identifier}. Assign the resource to a new row instead."),
    IN_FORCE_ELSEWHERE(
            AGAINST_A_RULE,
            "{identifier} is on the sheet in force for {where}. Have its release approved there first, or share it."),

    FIELD_TOO_LONG(TOO_LARGE, "\"{field}\" holds at most {limit} characters. Shorten it."),
    TEXT_TOO_LONG(TOO_LARGE, "A long text holds at most {limit} characters. Shorten it."),
    TOO_MANY_ROWS(TOO_LARGE, "A block holds at most {limit} rows. Split the list."),
    TOO_MANY_AT_ONCE(TOO_LARGE, "One step changes at most {limit} resources. Do it in parts."),
    WORKSHEET_FULL(TOO_LARGE, "The worksheet holds at most {limit} of these. Remove one first."),
    TOO_MANY_COMMENTS(TOO_LARGE, "A list holds at most {limit} comments and answers."),
    MESSAGE_TOO_LARGE(TOO_LARGE, "A message holds at most {limit} bytes. Send it in parts."),
    MESSAGE_TOO_DEEP(TOO_LARGE, "A message nests at most {limit} deep."),
    TOO_MANY_SUBSCRIPTIONS(TOO_LARGE, "A socket holds at most {limit} subscriptions and watches. End one first."),
    NOT_ENOUGH_MEMORY(
            TOO_LARGE,
            "The server has too little memory to do this in one step. Do it in parts, or ask its operator for more."),

    RATE_LIMITED(TOO_FAST, "An account sends at most {limit} commands a second. Wait, then send it again."),
    WRONG_NODE(Kind.MISDIRECTED, "This node does not run {service}. Send the request to one that does."),
    STORAGE_UNAVAILABLE(UNAVAILABLE, "The server cannot use its storage now. Send the same request again shortly."),
    SERVER_FAULT(BROKEN, "The server failed. Its log has the cause; please report it.");

    private final Kind kind;
    private final String template;

    Reason(Kind kind, String template) {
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
