package org.muster.query.printing;

import static org.muster.domain.table.Column.CONTACT;
import static org.muster.domain.table.Column.EMERGENCY;
import static org.muster.domain.table.Column.FUNCTION;
import static org.muster.domain.table.Column.IDENTIFIER;
import static org.muster.domain.table.Column.LAST_WORK_DAY;
import static org.muster.domain.table.Column.LEADER;
import static org.muster.domain.table.Column.NAME;
import static org.muster.domain.table.Column.PERSONS;
import static org.muster.domain.table.Column.POST;
import static org.muster.domain.table.Column.PRIMARY;
import static org.muster.domain.table.Column.REPORTING_PLACE;
import static org.muster.domain.table.Column.REPORTING_TIME;
import static org.muster.domain.table.Column.REQUEST_NUMBER;
import static org.muster.domain.table.Column.SECONDARY;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Made-up lists to print. */
final class Samples {
    static final Instant FROM = Instant.parse("2026-07-14T12:00:00Z");
    static final Heading HEADING =
            new Heading("Cedar Ridge Fire", "CO-ARF-000412", "America/Denver", FROM, FROM.plus(Duration.ofHours(12)));
    static final String HASH = "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08";
    static final Instant SIGNED = Instant.parse("2026-07-14T03:40:00Z");
    static final Stamp AS_OF = new Stamp(431, SIGNED, new Actor("id-resl", "Rosa Lindqvist"));
    static final Signature PREPARED = signature(Signature.Kind.PREPARED, Role.RESL, "Rosa Lindqvist");

    private static final List<String> RESOURCES = List.of(
            "Pine Valley IHC|C-1|Marta Okafor|20",
            "Granite Peak Crew|C-4|José Hernández|18",
            "Engine 631|E-12|Tom Becker|4",
            "Engine 642|E-13|Nguyễn Văn An|3",
            "Engine 417|E-20|Ada Kowalska|4",
            "Dozer 7|E-31|Lee Yazzie|2",
            "Water Tender 22|E-35|Sam Ortiz|1",
            "Task Force Leader|O-41|Priya Nair|1",
            "Line Medic|O-57|Chris Dubois|2",
            "Falling Module 2|O-63|Erik Strand|");

    private Samples() {}

    /** Ten rows, four channels, and a paragraph in each of blocks 6 and 7. */
    static Content ordinary() {
        return Content.blank()
                .with(Field.BRANCH, "2")
                .with(Field.DIVISION, "A")
                .with(Field.IAP_PAGE, "7")
                .with(
                        Table.PERSONNEL,
                        List.of(
                                person("chief", "Dana Whitfield", "(970) 555-0101"),
                                person("director", "Luis Arroyo", "(970) 555-0102"),
                                person("supervisor", "Kim Tanaka", "(970) 555-0103, Tac 2")))
                .with(
                        Table.RESOURCES,
                        IntStream.range(0, RESOURCES.size())
                                .mapToObj(Samples::resource)
                                .toList())
                .with(
                        LongText.WORK_ASSIGNMENT,
                        "Build direct line from Drop Point 3 north to the Division B break. Hold and improve the dozer "
                                + "line along Forest Road 212, and mop up 100 feet in from the edge. Scout a contingency "
                                + "line on the ridge above Cedar Creek, and report progress to Branch by 1400.")
                .with(
                        LongText.SPECIAL_INSTRUCTIONS,
                        "Snags along the whole creek bottom: post lookouts before starting work. Winds turn southwest "
                                + "after 1300, with gusts to 30 mph. The safety zone is the gravel pit at Drop Point 3.")
                .with(
                        Table.COMMUNICATIONS,
                        List.of(
                                channel("Cedar Repeater", "Command", "RX 170.9750 TX 168.7000, Ch 1"),
                                channel("Tac 2", "Tactical", "168.2000, Ch 3").with(SECONDARY, "168.6000, Ch 4"),
                                channel("A/G 35", "Air to ground", "167.2250, Ch 9"),
                                channel("Medical Unit", "Medical", "(970) 555-0199")
                                        .with(EMERGENCY, "true")));
    }

    static Row resource(int index) {
        String[] cells = RESOURCES.get(index % RESOURCES.size()).split("\\|", -1);
        return new Row(
                "r" + index,
                Map.of(
                        IDENTIFIER,
                        cells[0],
                        REQUEST_NUMBER,
                        cells[1],
                        LEADER,
                        cells[2],
                        PERSONS,
                        cells[3],
                        CONTACT,
                        "(970) 555-01" + (10 + index % 80),
                        REPORTING_PLACE,
                        "DP 3",
                        REPORTING_TIME,
                        "0630",
                        LAST_WORK_DAY,
                        "2026-07-2" + index % 10));
    }

    static Content withRows(int rows) {
        return ordinary()
                .with(
                        Table.RESOURCES,
                        IntStream.range(0, rows).mapToObj(Samples::resource).toList());
    }

    static Row person(String post, String name, String contact) {
        return new Row(name, Map.of(POST, post, NAME, name, CONTACT, contact));
    }

    static Row channel(String name, String function, String primary) {
        return new Row(name, Map.of(NAME, name, FUNCTION, function, PRIMARY, primary));
    }

    static Signature signature(Signature.Kind kind, Role role, String name) {
        return new Signature(kind, role, new Actor("id-" + role, name), SIGNED, 12, role == Role.DEPUTY_IC);
    }

    static Sheet draft(Form form, Content content) {
        return draft(form, HEADING, content);
    }

    static Sheet draft(Form form, Heading heading, Content content) {
        return new Sheet(form, heading, content, Status.DRAFT, List.of(), AS_OF, null, null, 0);
    }

    static Sheet approved(Form form, Content content) {
        return new Sheet(form, HEADING, content, Status.APPROVED, signatures(form), AS_OF, approval(1, false), null, 0);
    }

    static Sheet corrected(Form form, Content before, Content now) {
        return new Sheet(form, HEADING, now, Status.APPROVED, signatures(form), AS_OF, approval(2, false), before, 0);
    }

    static Sheet.Approval approval(int revision, boolean superseded) {
        return new Sheet.Approval(new Issue(revision, 418, SIGNED), HASH, superseded);
    }

    static List<Signature> signatures(Form form) {
        Signature.Kind approved = Signature.Kind.APPROVED;
        return switch (form) {
            case USCG ->
                List.of(
                        PREPARED,
                        signature(approved, Role.PSC, "Paul Sato"),
                        signature(approved, Role.OSC, "Dana Whitfield"));
            case SCI_MX -> List.of(PREPARED, signature(approved, Role.DEPUTY_IC, "Diego Peña"));
            case FEMA, SCI_BR ->
                List.of(
                        PREPARED,
                        signature(Signature.Kind.INITIALLED, Role.PSC, "Paul Sato"),
                        signature(approved, Role.IC, "Irene Castillo"));
        };
    }
}
