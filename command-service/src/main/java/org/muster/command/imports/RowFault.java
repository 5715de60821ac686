package org.muster.command.imports;

import org.muster.domain.refusal.Cause;

/** What an import has to say about one row. The rest of the file is read all the same. */
public enum RowFault implements Cause {
    NO_IDENTIFIER("The row has no resource identifier or request number, so it is left out."),
    REPEATED_REQUEST_NUMBER("{requestNumber} is already on line {firstLine}, so this row is left out."),
    EXTRA_CELLS(
            "The row has more cells than there are headings, so it is left out. Put quotes around a cell that holds the separator."),
    SHORT_LAST_ROW(
            "The file ends before this row's last columns, so it may be cut short. Check the row, and that no others are missing."),
    REST_OF_FORM("The table ends at \"{value}\", so the rest of this page of the form is left out."),
    OTHER_SHEET("The sheet \"{sheet}\" has such a table too, and is left out. Choose that sheet to import it."),
    NO_NAMING_COLUMN("No column names the rows, so all are left out. Choose the column that does."),
    TOTAL_ROW("\"{value}\" is taken for a sum and not a resource, so the row is left out."),
    NO_LIST_NAMED("Neither this row nor one above names a Division, Group, Branch or Staging Area, so it is left out."),
    NOTHING_USED("The row has nothing in the columns that are used, so it is left out."),
    SECOND_VALUE("\"{value}\" is left out, as this list already has \"{first}\" there."),
    UNREADABLE_TICK("\"{value}\" is neither yes nor no, so that cell is left out."),
    SUPPLY_WITHOUT_RESOURCE("\"{value}\" has no resource on its row or above, so it is left out."),
    OTHER_INCIDENT("The form names another incident: \"{value}\". Check that it belongs here."),
    OTHER_PERIOD("The form is for a period from {value}, and this one starts on {day}. Check that it belongs here."),
    PART_OF_LIST("This is part {number} of {count} of its list. Import the other parts too."),
    CELL_TOO_LONG("\"{heading}\" holds more than {limit} characters, so that cell is left out."),
    SPOILT_CELL(
            "\"{value}\" under \"{heading}\" is what a spreadsheet made of a formula or a long number, so that cell is left out. Format it as text, and type it again."),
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
    NO_CHANNEL("The row has no channel name or frequency, so it is left out."),
    ODD_FREQUENCY("\"{value}\" is not a frequency like 168.0500, and is kept as it was written. Check it."),
    UNTUNABLE_CHANNEL(
            "The frequencies and tones cannot be worked out from \"{value}\" under \"{heading}\", so the row is left out."),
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
