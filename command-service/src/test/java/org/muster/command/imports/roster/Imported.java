package org.muster.command.imports.roster;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.table.Choices;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.roster.Roster;

/** Reads files into an empty roster, for tests. */
final class Imported {
    static final RosterReader READER = new RosterReader(Limits.DEFAULT);

    private Imported() {}

    static RosterReport from(String text) {
        return from(text.getBytes(StandardCharsets.UTF_8), Form.FEMA);
    }

    static RosterReport from(byte[] file, Form form) {
        return read(file, Choices.NONE, form).preview(Roster.EMPTY, form);
    }

    static RosterFile read(byte[] file, Choices choices, Form form) {
        return READER.read(new Upload(file, ImportLimits.DEFAULT), choices, form);
    }

    /** For each resource, the named values joined by bars. */
    static List<String> values(RosterReport report, String... names) {
        return report.resources().stream()
                .map(resource -> Arrays.stream(names)
                        .map(name -> String.valueOf(resource.get(name)))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    static List<String> problems(RosterReport report) {
        return report.problems().stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }

    /** An IROC export with each row on a line of its own, from line 2. */
    static String iroc(String... rows) {
        return "<dataSet xmlns=\"urn:example\"><dataTable><id>IncidentHeader</id><row><IncName>Cedar</IncName></row>"
                + "</dataTable><dataTable><id>IncidentRequests</id>\n" + String.join("\n", rows)
                + "\n</dataTable></dataSet>";
    }

    static String request(String number, String name, String code, String catalog) {
        return ("<row><ReqID>id%s</ReqID><ReqNumber>%s</ReqNumber><ResName>%s</ResName><FilledCatalogItemCode>%s"
                        + "</FilledCatalogItemCode><ResProvUnitCode>CO-ARF</ResProvUnitCode><ReqCatalogName>%s</ReqCatalogName></row>")
                .formatted(number, number, name, code, catalog);
    }
}
