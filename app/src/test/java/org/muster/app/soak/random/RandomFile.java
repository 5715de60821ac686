package org.muster.app.soak.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Upload;
import org.muster.command.imports.channels.ChannelsFile;
import org.muster.command.imports.lists.ListsFile;
import org.muster.command.imports.lists.ListsReader;
import org.muster.command.imports.roster.RosterFile;
import org.muster.command.imports.roster.RosterReader;
import org.muster.command.imports.table.Choices;
import org.muster.domain.decision.Command;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.Limits;
import org.muster.domain.list.importing.ImportLists;
import org.muster.domain.radio.channels.ImportChannels;
import org.muster.domain.roster.checkin.ImportRoster;
import org.muster.domain.table.Column;

/**
 * A CSV file to import, and the command that the server should make of it.
 *
 * @param route where it goes, below the incident's path
 */
public record RandomFile(String route, String text, Command command) {
    public static final List<Class<? extends Command>> KINDS =
            List.of(ImportRoster.class, ImportChannels.class, ImportLists.class);

    /** The name is kept in the log, so the import's events can be found by it. */
    public static RandomFile of(Class<? extends Command> kind, Draw draw, String name) {
        if (kind == ImportRoster.class) {
            return roster(draw, name);
        }
        return kind == ImportChannels.class ? channels(draw, name) : lists(draw, name);
    }

    private static RandomFile roster(Draw draw, String name) {
        String text = csv(
                draw,
                "Request Number,Resource Identifier,Leader,Persons",
                () -> cells(draw, Column.REQUEST_NUMBER, Column.IDENTIFIER, Column.LEADER, Column.PERSONS));
        RosterFile file = new RosterReader(Limits.DEFAULT)
                .read(upload(text), Choices.NONE, draw.state.incident().form());
        return new RandomFile("/imports/roster?name=" + name, text, file.command(name));
    }

    private static RandomFile channels(Draw draw, String name) {
        String text = csv(
                draw,
                "Channel Name,Function,RX Freq",
                () -> cells(draw, Column.NAME, Column.FUNCTION, Column.RX_FREQUENCY));
        ChannelsFile file = new ChannelsFile(upload(text), Choices.NONE, Limits.DEFAULT);
        return new RandomFile("/imports/channels?name=" + name, text, file.command(name));
    }

    private static RandomFile lists(Draw draw, String name) {
        String text = csv(
                draw,
                "Division,Work Assignment,Resource,Leader,Channel,Frequency",
                () -> "%s,\"%s\",%s"
                        .formatted(
                                draw.line(),
                                draw.sentence(),
                                cells(draw, Column.IDENTIFIER, Column.LEADER, Column.NAME, Column.PRIMARY)));
        Incident incident = draw.state.incident();
        ListsFile file = new ListsReader(Limits.DEFAULT)
                .read(upload(text), Choices.NONE, incident.form(), draw.period.heading(incident));
        return new RandomFile(
                "/imports/lists?period=%s&name=%s".formatted(draw.periodId(), name),
                text,
                file.command(draw.periodId(), name));
    }

    private static String csv(Draw draw, String headings, Supplier<String> row) {
        return headings + "\n" + String.join("\n", draw.some(row)) + "\n";
    }

    private static String cells(Draw draw, Column... columns) {
        return Stream.of(columns).map(draw::value).collect(Collectors.joining("\",\"", "\"", "\""));
    }

    private static Upload upload(String text) {
        return new Upload(text.getBytes(UTF_8), ImportLimits.DEFAULT);
    }
}
