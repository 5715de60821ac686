package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.muster.app.Api;
import org.muster.app.soak.model.Mirror;

/** Compares what a restarted server makes of its saved views with what the understudy makes of the log alone. */
record Views(Mirror mirror, Api restarted, Api understudy, Tally tally) {
    private static final List<String> OF_INCIDENT =
            List.of("", "/roster", "/channels", "/hours", "/history?limit=20", "/search?q=engine");
    private static final List<String> OF_PERIOD = List.of("", "/facts", "/updates", "/board", "/worksheet");

    void compare() {
        OF_INCIDENT.forEach(view -> compare(view, view));
        mirror.state().periods().forEach((id, period) -> {
            String path = "/periods/" + id;
            OF_PERIOD.forEach(view -> compare(path + view, path + view));
            compare(path + "/lists", path + "/lists?at=" + mirror.head().position());
            period.lists().values().stream()
                    .filter(list -> !list.comments().all().isEmpty())
                    .map(list -> path + "/lists/" + list.id() + "/comments")
                    .forEach(view -> compare(view, view));
        });
    }

    private void compare(String view, String replay) {
        assertThat(restarted.get(mirror.path() + view).ok())
                .as(mirror.path() + view)
                .isEqualTo(understudy.get(mirror.path() + replay).ok());
        tally.add(Tally.Count.VIEWS_COMPARED, 1);
    }
}
