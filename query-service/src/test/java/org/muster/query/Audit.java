package org.muster.query;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.Story;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.log.EventLog;
import org.muster.storage.sqlite.SqliteStorage;

/** A story, and a real log from which an auditor reads it. */
public abstract class Audit {
    protected static final Caller AUDITOR = Story.caller(Role.AUDITOR);

    protected Story story = Story.of(Form.FEMA);
    protected EventLog log;
    protected Projections projections;
    protected Gate gate;
    private Storage storage;

    @BeforeEach
    void open(@TempDir Path folder) {
        storage = SqliteStorage.open(folder);
        log = storage.log();
        restart();
    }

    @AfterEach
    void close() {
        storage.close();
    }

    /** Writes what the story has gained, and returns the log's last position. */
    protected long record() {
        Logs.copy(story, log);
        return story.log().size();
    }

    /** Forgets all that is in memory. */
    protected void restart() {
        projections = new Projections(log, storage.views());
        gate = new Gate(projections);
    }

    /** Opens the twelve hours after the story's first period, with its lists. */
    protected void carryForward(String period) {
        Instant from = Story.START.plus(Duration.ofHours(12));
        story.plan(new OpenOperationalPeriod(
                period, from, from.plus(Duration.ofHours(12)), "Night 1", null, Story.PERIOD));
    }

    /** Checks a resource in, and assigns it on a row with the same id. */
    protected void assignFromRoster(String list, String resource, String identifier, String persons) {
        story.plan(new CheckInResource(resource, Map.of(Column.IDENTIFIER, identifier, Column.PERSONS, persons)));
        story.plan(
                new AssignResource(Story.PERIOD, list, resource, resource, null, null, null, null, null, null, null));
    }

    protected void changeCell(Role role, String list, Table table, String row, Column column, String value) {
        String previous = story.list(list).content().row(table, row).get(column);
        story.send(role, new ChangeCell(Story.PERIOD, list, table, row, column, previous, value));
    }
}
