package org.muster.command.imports.lists;

import static java.util.Objects.requireNonNullElse;
import static org.muster.command.imports.lists.ListField.BRANCH;
import static org.muster.command.imports.lists.ListField.CHANNEL;
import static org.muster.command.imports.lists.ListField.CHIEF;
import static org.muster.command.imports.lists.ListField.CHIEF_CONTACT;
import static org.muster.command.imports.lists.ListField.CONTACT;
import static org.muster.command.imports.lists.ListField.DIRECTOR;
import static org.muster.command.imports.lists.ListField.DIRECTOR_CONTACT;
import static org.muster.command.imports.lists.ListField.DIVISION;
import static org.muster.command.imports.lists.ListField.FUNCTION;
import static org.muster.command.imports.lists.ListField.GROUP;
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
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.XmlTables;

/** The XML that Winlink Express attaches to a message made with its ICS 204 template. */
final class WinlinkMessage {
    private static final Pattern NUMBERED =
            Pattern.compile("(resource|leader|cntpeople|contact|location|comm)([0-9]{1,3})(a|af|b)?");

    /** The line with which Muster warns that a list is not in force. */
    private static final Pattern STANDING = Pattern.compile("\\*\\*\\* ([^\n]*) \\*\\*\\*(\n|$)");

    private final Map<String, String> variables;
    private final FilledForm form;

    private WinlinkMessage(int number, Map<String, String> variables) {
        this.variables = variables;
        this.form = new FilledForm(number);
    }

    static FilledForm read(int number, String xml) {
        Map<String, XmlTables.TableRow> sections = XmlTables.records(xml, Set.of("form_parameters", "variables"));
        XmlTables.TableRow variables = sections.get("variables");
        String viewer = sections.containsKey("form_parameters")
                ? sections.get("form_parameters").get("display_form")
                : "";
        if (variables == null || !(viewer.isBlank() || viewer.contains("204"))) {
            throw FileFault.NOT_A_WINLINK_204.refuse();
        }
        return new WinlinkMessage(number, variables.values()).filled();
    }

    private FilledForm filled() {
        form.state(Stated.INCIDENT_NAME, "", get("incident_name"));
        form.state(Stated.FROM, " ", get("datefrom"), get("timefrom"));
        form.state(Stated.TO, " ", get("dateto"), get("timeto"));
        form.state(Stated.PREPARED_AT, "", get("preparedatetime"));
        form.state(Stated.PAGE, "", get("pageof"));
        form.put(1, BRANCH, get("branch"));
        form.put(1, DIVISION, get("division"));
        form.put(1, GROUP, get("group"));
        form.put(1, STAGING_AREA, get("staging"));
        form.putPerson(CHIEF, CHIEF_CONTACT, get("opschief"));
        form.putPerson(DIRECTOR, DIRECTOR_CONTACT, get("branchdirector"));
        form.putPerson(SUPERVISOR, SUPERVISOR_CONTACT, get("divsupervisor"));
        String work = get("workassign");
        Matcher standing = STANDING.matcher(work);
        if (standing.lookingAt()) {
            form.state(Stated.STANDING, "", standing.group(1));
            work = work.substring(standing.end());
        }
        form.put(1, WORK_ASSIGNMENT, work);
        form.put(1, SPECIAL_INSTRUCTIONS, get("specialinstruction"));
        form.put(1, PREPARER_NAME, get("preparedname"));
        form.put(1, PREPARER_TITLE, get("preparedtitle"));
        variables.forEach(this::putIfNumbered);
        return form;
    }

    private void putIfNumbered(String name, String value) {
        Matcher numbered = NUMBERED.matcher(name);
        if (!numbered.matches()) {
            return;
        }
        int row = Integer.parseInt(numbered.group(2));
        switch (numbered.group(1) + requireNonNullElse(numbered.group(3), "")) {
            case "resource" -> form.put(row, IDENTIFIER, value);
            case "leader" -> form.put(row, LEADER, value);
            case "cntpeople" -> form.put(row, PERSONS, value);
            case "contact" -> form.put(row, CONTACT, value);
            case "location" -> form.put(row, NOTES, value);
            case "comma" -> putName(row, value, variables.containsKey(name + "f"));
            case "commaf" -> form.put(row, FUNCTION, value);
            case "commb" -> form.put(row, PRIMARY, value);
            default -> {}
        }
    }

    /** Older templates have one box for the name and the function. */
    private void putName(int row, String value, boolean functionApart) {
        if (functionApart) {
            form.put(row, CHANNEL, value);
        } else {
            form.putChannel(row, value);
        }
    }

    private String get(String variable) {
        return variables.getOrDefault(variable, "");
    }
}
