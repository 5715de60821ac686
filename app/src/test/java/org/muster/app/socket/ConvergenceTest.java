package org.muster.app.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.TestServer;
import org.muster.domain.text.Checksum;
import org.muster.domain.text.Edit;
import org.muster.domain.text.RandomText;
import org.muster.domain.text.TextChange;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Editors follow docs/socket.md against the real server, while their sockets drop at random. */
class ConvergenceTest {
    /** One editor of block 6: the confirmed text, and the text as shown with one change in flight. */
    private static final class Editor {
        private final Scene scene;
        private Socket socket;
        private long position;
        private int version;
        private String confirmed = "";
        private String shown = "";
        private ObjectNode sent;
        private TextChange inFlight;

        Editor(Scene scene) {
            this.scene = scene;
            reconnect();
            while (version == 0) {
                receive();
            }
        }

        void reconnect() {
            if (socket != null) {
                socket.close();
            }
            socket = scene.planner().socket();
            socket.send(
                    "subscribe", "incident", scene.incident(), "after", position, "period", Scene.PERIOD, "list", "a");
            resend();
        }

        void resend() {
            if (inFlight != null) {
                socket.send("command", "incident", scene.incident(), "command", sent);
            }
        }

        void type(TextChange change) {
            shown = change.applyTo(shown);
            inFlight = change;
            sent = Scene.on("a", "ChangeWorkAssignment", "baseVersion", version, "changes", change.edits());
            resend();
        }

        void settle() {
            while (inFlight != null) {
                receive();
            }
        }

        void receive() {
            for (JsonNode event : socket.next("events").get("events")) {
                position = event.get("position").asLong();
                assertThat(event.get("version").asInt()).isEqualTo(++version);
                if (version > 1) {
                    apply(event);
                }
            }
        }

        private void apply(JsonNode event) {
            TextChange change =
                    new TextChange(List.of(JsonMapper.shared().treeToValue(event.at("/data/changes"), Edit[].class)));
            confirmed = change.applyTo(confirmed);
            assertThat(Checksum.of(confirmed))
                    .isEqualTo(event.at("/data/checksum").asString());
            if (inFlight == null) {
                shown = change.applyTo(shown);
            } else if (event.get("commandId").equals(sent.get("commandId"))) {
                inFlight = null;
            } else {
                shown = change.before(inFlight).applyTo(shown);
                inFlight = inFlight.after(change);
            }
        }
    }

    @Property(seed = "204", tries = 12, shrinking = ShrinkingMode.OFF)
    void any_interleaving_of_edits_drops_and_resends_converges_and_loses_no_typed_character(@ForAll Random random) {
        Scene scene = TestServer.shared().staff().scene();
        scene.plan(Scene.on("a", "CreateAssignmentList"));
        List<Editor> editors = List.of(new Editor(scene), new Editor(scene), new Editor(scene));
        AtomicInteger unused = new AtomicInteger(0x4e00);
        Set<Integer> alive = new HashSet<>();
        Set<Integer> deleted = new HashSet<>();
        for (int step = 0; step < 80; step++) {
            Editor editor = editors.get(random.nextInt(editors.size()));
            switch (random.nextInt(6)) {
                case 0 -> editor.reconnect();
                case 1 -> editor.resend();
                default -> {
                    editor.settle();
                    String before = editor.shown;
                    editor.type(RandomText.change(
                            new Random(random.nextLong()), before, () -> Character.toString(unused.getAndIncrement())));
                    editor.shown.chars().forEach(alive::add);
                    before.chars()
                            .filter(character -> editor.shown.indexOf(character) < 0)
                            .forEach(deleted::add);
                }
            }
        }
        editors.forEach(Editor::settle);

        JsonNode list = scene.list("a");
        alive.removeAll(deleted);
        assertThat(list.get("workAssignment").asString().chars().boxed()).containsExactlyInAnyOrderElementsOf(alive);
        for (Editor editor : editors) {
            while (editor.version < list.get("version").asInt()) {
                editor.receive();
            }
            assertThat(editor.shown).isEqualTo(list.get("workAssignment").asString());
            editor.socket.close();
        }
    }
}
