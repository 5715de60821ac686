package org.muster.query.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.muster.query.archive.Html.link;
import static org.muster.query.archive.Html.row;
import static org.muster.query.archive.Html.tag;
import static org.muster.query.archive.Html.term;
import static org.muster.query.archive.Html.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.period.Schedule;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.forms.Dates;
import org.muster.query.printing.forms.Profile;
import org.muster.query.projection.Moment;
import org.muster.storage.archive.Layout;
import org.muster.storage.proof.Checkpoint;

/** The archive's front page, in the language of the incident's form. It has no script and loads nothing. */
final class IndexPage {
    private static final int PRINTED_DIGITS = 32;
    private static final String STYLE = """
            :root { color-scheme: light dark; background: Canvas; font: 15px/1.5 system-ui, sans-serif }
            body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
            h1 { margin-bottom: 0 } h2 { margin: 2rem 0 .5rem } h3 { margin: 1.5rem 0 .25rem }
            dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: .25rem 1.5rem }
            dt { font-weight: 600; overflow-wrap: normal } dd { margin: 0 }
            table { width: 100%; min-width: 52rem; border-collapse: collapse } .table { overflow-x: auto }
            th, td { padding: .3rem 1rem .3rem 0; border-bottom: 1px solid #8885; text-align: left; vertical-align: top; overflow-wrap: normal }
            pre { padding: .75rem; background: #8882; white-space: pre-wrap }
            nav a { margin-right: 1rem }
            """;

    private record Section(String title, String times, List<String> rows) {}

    private final Incident incident;
    private final Checkpoint end;
    private final Profile words;
    private final Dates dates;
    private final List<Section> periods = new ArrayList<>();

    IndexPage(Incident incident, Checkpoint end) {
        this.incident = incident;
        this.end = end;
        this.words = Profile.of(incident.form());
        this.dates = new Dates(
                words, new Heading(incident.name(), incident.number(), incident.timeZone(), end.time(), end.time()));
    }

    void period(Moment moment) {
        Schedule schedule = moment.period().schedule();
        String times = words.say("span", dates.moment(schedule.from()), dates.moment(schedule.to()));
        boolean named = !schedule.name().isBlank();
        periods.add(new Section(named ? schedule.name() : times, named ? times : "", new ArrayList<>()));
    }

    /** Adds a line to the last period. */
    void revision(Sheet sheet, String path) {
        Sheet.Approval approval = requireNonNull(sheet.approval());
        String signers = sheet.signatures().stream()
                .filter(signature -> signature.kind() == Signature.Kind.APPROVED)
                .map(signature -> signature.by().name())
                .distinct()
                .collect(Collectors.joining(", "));
        String standing =
                approval.superseded() ? "superseded" : sheet.status() == Status.WITHDRAWN ? "withdrawn" : "last";
        periods.get(periods.size() - 1)
                .rows()
                .add(row(
                        "td",
                        Stream.of(
                                link(path, words.titleOf(sheet.content())),
                                Integer.toString(approval.issue().revision()),
                                say(standing),
                                text(dates.moment(approval.issue().time())),
                                text(signers),
                                Long.toString(approval.issue().position()),
                                tag("code", approval.hash().substring(0, PRINTED_DIGITS)))));
    }

    void writeTo(OutputStream out) throws IOException {
        Writer page = new OutputStreamWriter(out, UTF_8);
        page.write("""
                <!doctype html>
                <html lang="%s">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """.formatted(words.language()));
        page.write(tag("title", text(incident.name()) + " · " + say("title")) + tag("style", STYLE) + "\n<main>");
        page.write(tag("h1", text(incident.name())) + tag("p", say("title")) + facts());
        page.write(tag("h2", say("check"))
                + tag("p", say("check.text"))
                + tag("pre", "java -jar muster.jar verify ARCHIVE.zip --key FINGERPRINT"));
        page.write(tag("h2", say("files")) + files() + tag("h2", say("lists")) + contents());
        for (int i = 0; i < periods.size(); i++) {
            page.write(section(i));
        }
        page.write("</main>\n</html>\n");
        page.flush();
    }

    private String facts() {
        return tag(
                "dl",
                (incident.number().isBlank() ? "" : term(say("number"), text(incident.number())))
                        + term(say("status"), say("status." + incident.status()))
                        + term(say("exported"), text(dates.moment(end.time())))
                        + term(say("zone"), text(incident.timeZone()))
                        + term(say("events"), Long.toString(end.position()))
                        + term(say("lastHash"), tag("code", end.hash()))
                        + term(say("key"), tag("code", end.signer().fingerprint())));
    }

    private String files() {
        return tag(
                "dl",
                Stream.of(Layout.HISTORY, Layout.EVENTS, Layout.CHECKPOINTS, Layout.MANIFEST, Layout.PUBLIC_KEY)
                        .map(file -> term(link(file, file), say("file." + file)))
                        .collect(Collectors.joining()));
    }

    private String contents() {
        return periods.isEmpty()
                ? tag("p", say("none"))
                : tag(
                        "nav",
                        IntStream.range(0, periods.size())
                                .mapToObj(
                                        i -> link("#period-" + i, periods.get(i).title()))
                                .collect(Collectors.joining(" ")));
    }

    private String section(int index) {
        Section period = periods.get(index);
        String headings = row(
                "th",
                Stream.of("list", "revision", "status", "approved", "approvers", "position", "hash")
                        .map(this::say));
        String body = period.rows().isEmpty()
                ? tag("p", say("none"))
                : "<div class=\"table\">"
                        + tag("table", tag("thead", headings) + tag("tbody", String.join("", period.rows())))
                        + "</div>";
        return "\n<h3 id=\"period-" + index + "\">" + text(period.title()) + "</h3>" + text(period.times()) + body;
    }

    private String say(String key) {
        return text(words.say("archive." + key));
    }
}
