package org.muster.command.imports.lists;

import static org.muster.command.imports.lists.ListField.ATTACHMENT;
import static org.muster.command.imports.lists.ListField.BRANCH;
import static org.muster.command.imports.lists.ListField.CHIEF;
import static org.muster.command.imports.lists.ListField.CHIEF_CONTACT;
import static org.muster.command.imports.lists.ListField.CONTACT;
import static org.muster.command.imports.lists.ListField.DIRECTOR;
import static org.muster.command.imports.lists.ListField.DIRECTOR_CONTACT;
import static org.muster.command.imports.lists.ListField.DIVISION;
import static org.muster.command.imports.lists.ListField.EMERGENCY;
import static org.muster.command.imports.lists.ListField.FUNCTION;
import static org.muster.command.imports.lists.ListField.GROUP;
import static org.muster.command.imports.lists.ListField.IAP_PAGE;
import static org.muster.command.imports.lists.ListField.IDENTIFIER;
import static org.muster.command.imports.lists.ListField.LEADER;
import static org.muster.command.imports.lists.ListField.NOTES;
import static org.muster.command.imports.lists.ListField.PERSONS;
import static org.muster.command.imports.lists.ListField.PREPARER_NAME;
import static org.muster.command.imports.lists.ListField.PREPARER_TITLE;
import static org.muster.command.imports.lists.ListField.PRIMARY;
import static org.muster.command.imports.lists.ListField.SPECIAL_INSTRUCTIONS;
import static org.muster.command.imports.lists.ListField.STAGING_AREA;
import static org.muster.command.imports.lists.ListField.SUPERVISOR;
import static org.muster.command.imports.lists.ListField.SUPERVISOR_CONTACT;
import static org.muster.command.imports.lists.ListField.WORK_ASSIGNMENT;

import java.util.Map;
import java.util.Optional;
import org.muster.domain.input.PlainText;

/** Where the fillable PDFs of FEMA and the Coast Guard keep each box. Their fields' names are as irregular as here. */
final class OfficialForm {
    private final Map<String, String> boxes;
    private final FilledForm form;

    private OfficialForm(int page, Map<String, String> boxes) {
        this.boxes = boxes;
        this.form = new FilledForm(page);
    }

    /** Nothing for a page that is neither form, such as the instructions or another form of the booklet. */
    static Optional<FilledForm> read(int page, Map<String, String> boxes) {
        OfficialForm official = new OfficialForm(page, boxes);
        if (boxes.containsKey("3 Division")) {
            official.fema();
        } else if (boxes.containsKey("Divison")) {
            official.coastGuard();
        } else {
            return Optional.empty();
        }
        official.put(1, WORK_ASSIGNMENT, "6 Work Assignments");
        official.put(1, SPECIAL_INSTRUCTIONS, "7 Special Instructions");
        return Optional.of(official.form);
    }

    private void fema() {
        form.state(Stated.INCIDENT_NAME, "", box("1 Incident Name_7"));
        form.state(Stated.FROM, " ", box("Date From"), box("Time From"));
        form.state(Stated.TO, " ", box("Date To"), box("Time To"));
        put(1, BRANCH, "3 Branch");
        put(1, DIVISION, "3 Division");
        put(1, GROUP, "3 Group");
        put(1, STAGING_AREA, "3 Staging Area");
        form.putPerson(CHIEF, CHIEF_CONTACT, box("Operations Section Chief_3"));
        form.putPerson(DIRECTOR, DIRECTOR_CONTACT, box("Branch Director_4"));
        form.putPerson(SUPERVISOR, SUPERVISOR_CONTACT, box("DivisionGroup Supervisor"));
        for (int row = 1; row <= 10; row++) {
            String suffix = row == 1 ? "" : (row <= 3 ? "_" : "Row") + row;
            put(row, IDENTIFIER, "Resource IdentifierRow" + row + "_2");
            put(row, LEADER, "LeaderRow" + row);
            put(row, PERSONS, "Number of Persons, Row " + row);
            put(row, CONTACT, "Contact eg phone pager radio frequency etc" + suffix);
            put(row, NOTES, "Reporting Location Special Equipment and Supplies Remarks Notes Information" + suffix);
        }
        for (int row = 1; row <= 4; row++) {
            form.putChannel(row, box("Name/Function" + row));
            put(row, PRIMARY, "Primary Contact  indicate cell pager or radio frequencysystemchannel " + row);
        }
        put(1, PREPARER_NAME, "9 Prepared by Name_2");
        put(1, PREPARER_TITLE, "PositionTitle_7");
        put(1, IAP_PAGE, "IAP Page_3");
        form.state(Stated.PREPARED_AT, "", box("DateTime_7"));
    }

    private void coastGuard() {
        form.state(Stated.INCIDENT_NAME, "", box("1 Incident Name"));
        form.state(Stated.FROM, "", box("Date1_af_date"));
        form.state(Stated.TO, "", box("Date2_af_date"));
        put(1, BRANCH, "Branch");
        put(1, DIVISION, "Divison");
        put(1, GROUP, "Group");
        put(1, STAGING_AREA, "Staging Area");
        put(1, CHIEF, "NameSection Chief");
        put(1, CHIEF_CONTACT, "Contact InformationSection Chief");
        put(1, DIRECTOR, "NameBranch Director");
        put(1, DIRECTOR_CONTACT, "Contact InformationBranch Director");
        put(1, SUPERVISOR, "NameDivisionGroup Supervisor");
        put(1, SUPERVISOR_CONTACT, "Contact InformationDivisionGroup Supervisor");
        for (int row = 1; row <= 5; row++) {
            put(row, IDENTIFIER, "Resource IdentifierRow" + row);
            put(row, LEADER, "LeaderRow" + row);
            put(row, PERSONS, " of PersonsRow" + row);
            put(row, CONTACT, "Contact InformationRow" + row);
            put(row, NOTES, "Reporting Info  NotesRow" + row);
            put(row, ATTACHMENT, "Check Box" + (6 + row));
        }
        for (int row = 1; row <= 3; row++) {
            form.putChannel(row, box("Name  FunctionRow" + row));
            put(row, PRIMARY, "Contact Information Row" + row);
        }
        emergency(4, "Medical");
        emergency(5, "Evacuation");
        emergency(6, "Other");
        put(1, PREPARER_NAME, "9 Prepared by DateTime");
        form.state(Stated.PREPARED_AT, "", box("Date12_af_date"));
        form.state(Stated.PLANNING_REVIEW, ", ", box("10 Reviewed by PSC DateTime"), box("Date13_af_date"));
        form.state(Stated.OPERATIONS_REVIEW, ", ", box("11 Reviewed by OSCISC DateTime"), box("Date14_af_date"));
        form.state(Stated.PAGE, " of ", box("Text15"), box("Text16"));
    }

    private void emergency(int row, String name) {
        if (!PlainText.isBlank(box(name))) {
            form.put(row, FUNCTION, name);
            form.put(row, EMERGENCY, "true");
            put(row, PRIMARY, name);
        }
    }

    private void put(int row, ListField field, String name) {
        form.put(row, field, box(name));
    }

    private String box(String name) {
        return boxes.getOrDefault(name, "");
    }
}
