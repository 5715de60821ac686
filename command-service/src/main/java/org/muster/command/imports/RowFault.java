package org.muster.command.imports;

import org.muster.domain.refusal.Cause;

/** What an import has to say about one row. The rest of the file is read all the same. */
public enum RowFault implements Cause {
    NO_IDENTIFIER("The row has no resource identifier or request number, so it is left out."),
    REPEATED_REQUEST_NUMBER("{requestNumber} is already on line {firstLine}, so this row is left out."),
    EXTRA_CELLS(
            "The row has more cells than there are headings, so it is left out. Put quotes around a cell that holds the separator."),
    TOTAL_ROW("\"{value}\" is taken for a sum and not a resource, so the row is left out."),
    CELL_TOO_LONG("\"{heading}\" holds more than {limit} characters, so that cell is left out."),
    UNREADABLE_COUNT("\"{value}\" is not a head count, so that cell is left out. Give a whole number."),
    UNREADABLE_DAY("\"{value}\" is not a day, so that cell is left out. Write it like 2026-07-14."),
    AMBIGUOUS_DAY(
            "\"{value}\" could be day-first or month-first, as its column has both, so that cell is left out. Write it like 2026-07-14."),
    UNREADABLE_LENGTH("\"{value}\" is not a number of days, so the last work day is not worked out."),
    UNKNOWN_STATUS("\"{value}\" is not a status, so that cell is left out. Use C, P, R, D or F."),
    UNKNOWN_KIND(
            "\"{value}\" is not a kind, so that cell is left out. Use aircraft, crew, equipment, overhead or supply."),
    MEMBERS_COUNTED(
            "The people on {requestNumber} count towards its head count, and get no entries of their own. Rows: {count}."),
    HEAD_COUNT_DIFFERS(
            "{requestNumber} has a head count of {stated}, which is kept, but the rows of its people come to {count}."),
    MEMBER_WITHOUT_PARENT(
            "{requestNumber} belongs to {parent}, which is not in the file, so it gets an entry of its own.");

    private final String template;

    RowFault(String template) {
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
