package org.muster.command.imports;

import static org.muster.domain.refusal.Cause.Kind.TOO_LARGE;
import static org.muster.domain.refusal.Cause.Kind.UNREADABLE;

import org.muster.domain.refusal.Cause;

/** Why a whole file is refused. */
public enum FileFault implements Cause {
    EMPTY_FILE(UNREADABLE, "The file is empty. Save or export it again."),
    UNSUPPORTED_FILE(
            UNREADABLE,
            "This kind of file ({kind}) cannot be imported here. Save the table as XLSX or CSV, and import that."),
    BINARY_FILE(UNREADABLE, "The file is neither text nor a workbook. Save the table as XLSX or CSV, and import that."),
    PASSWORD_PROTECTED(UNREADABLE, "The file is protected by a password. Save a copy without one, and import that."),
    DAMAGED_FILE(UNREADABLE, "The {kind} file is damaged or cut short. Save or download it again."),
    DAMAGED_TEXT(UNREADABLE, "Line {line} is not valid {encoding}, as the rest is. Save the file again as UTF-8."),
    BROKEN_XML(UNREADABLE, "The XML is damaged or cut short at line {line}. Export it again."),
    XML_WITH_DOCTYPE(
            UNREADABLE, "The XML has a DOCTYPE, which can declare entities. Export it again, or take that out."),
    NOT_AN_IROC_EXPORT(UNREADABLE, "The XML has no IncidentRequests table. Export the incident's resources from IROC."),
    UNCLOSED_QUOTE(
            UNREADABLE, "A quotation mark in the row at line {line} is not closed at its cell's end. Mend that cell."),
    NO_KNOWN_HEADING(
            UNREADABLE, "No heading names the resources. Head a column \"Resource Identifier\" or \"Request #\"."),
    NO_CHANNEL_HEADING(UNREADABLE, "No heading names the channels. Head a column \"Channel Name\" or \"RX Freq\"."),
    ROSTER_AS_RADIO_PLAN(UNREADABLE, "The file lists resources, not radio channels. Choose the radio plan's file."),
    RADIO_PLAN_AS_ROSTER(UNREADABLE, "The file lists radio channels, not resources. Choose the roster's file."),

    NO_LIST_HEADING(
            UNREADABLE,
            "No heading names the lists. Head a column \"Division\", \"Group\", \"Branch\" or \"Staging Area\"."),
    FORM_WITHOUT_FIELDS(
            UNREADABLE,
            "The file has no form fields: it is a scan, a picture or a flattened PDF. Import the PDF as it was filled in, or type the list."),
    NOT_AN_OFFICIAL_204(
            UNREADABLE,
            "The fields of this PDF are not those of the FEMA ICS 204 or the Coast Guard ICS 204-CG. Fill in one of those, or import a sheet."),
    NOT_A_WINLINK_204(
            UNREADABLE, "The XML is not a Winlink ICS 204. Choose the attachment RMS_Express_Form_ICS204_Viewer.xml."),
    BLANK_FORM(
            UNREADABLE,
            "Nothing is filled in below the heading of the form. Save it after filling it in, and import that."),
    TOO_MANY_LISTS(TOO_LARGE, "A file holds at most {limit} lists. Split it."),
    FILE_TOO_LARGE(TOO_LARGE, "A file holds at most {limit} bytes. Split it."),
    UNPACKS_TOO_LARGE(
            TOO_LARGE,
            "The workbook, or a part of it, unpacks to more than {limit} bytes. Copy the table to a new workbook, or split it."),
    TOO_MANY_FILE_ROWS(TOO_LARGE, "A file holds at most {limit} rows. Split it."),
    TOO_MANY_SHEETS(TOO_LARGE, "A workbook holds at most {limit} sheets. Copy the table to a new workbook."),
    FILE_ROW_TOO_LONG(
            TOO_LARGE, "The row at line {line} runs past {limit} characters. Look there for an unclosed quote.");

    private final Kind kind;
    private final String template;

    FileFault(Kind kind, String template) {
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
