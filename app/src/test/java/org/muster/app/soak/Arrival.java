package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.muster.app.Api;
import org.muster.app.soak.Tally.Count;
import org.muster.app.soak.model.Mirror;
import org.muster.domain.access.Role;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.log.Recorded;
import org.muster.storage.Logs;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;

/** The import of an archive, which takes several commits and must still be all or nothing. */
final class Arrival {
    private static final int MOST_EVENTS = 700;

    private final Workplace place;
    private final byte[] archive;
    private CompletableFuture<Boolean> acknowledged;

    /** The archive has the first events of another incident, under this one's id. */
    Arrival(Workplace place, Mirror model, Understudy understudy) {
        List<Recorded> events =
                model.after(0).stream().limit(MOST_EVENTS).map(Entry::recorded).toList();
        List<Entry> log = Logs.seal(place.mirror().incident(), events, Head.EMPTY);
        log.forEach(place.mirror()::add);
        this.place = place;
        this.archive = understudy.archiveOf(log);
    }

    Mirror mirror() {
        return place.mirror();
    }

    void begin(URI server) {
        acknowledged = CompletableFuture.supplyAsync(() -> upload(server), work -> new Thread(work, "archive").start())
                .handle((answer, cutOff) -> answer != null && answer.ok().has("position"));
    }

    /** After the kill: the incident is there in full, or is out of sight until the same archive is sent again. */
    void finish(URI server) {
        Api admin = place.admin().at(server);
        if (!acknowledged.join() && admin.get(mirror().path()).status() == 404) {
            upload(server).ok();
            place.tally().add(Count.OF_THOSE_CUT_SHORT, 1);
        }
        assertThat(upload(server).refusal()).isEqualTo("409 incident-exists");

        // An import ends every role.
        long archived = mirror().head().position();
        admin.post(mirror().path() + "/commands", Api.command("AssignRole", "username", "admin", "role", Role.AUDITOR))
                .ok();
        place.catchUp(server);
        assertThat(mirror().after(archived))
                .map(entry -> entry.recorded().event())
                .hasExactlyElementsOfTypes(IncidentEvent.IncidentImported.class, IncidentEvent.RoleAssigned.class);
        place.tally().add(Count.ARCHIVES_IMPORTED, 1);
    }

    private Api.Answer upload(URI server) {
        return place.admin().at(server).post("/api/archives", archive);
    }
}
