package org.muster.command.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.command.intake.Order;
import org.muster.domain.Story;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.text.Edit;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.log.Chain;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.sqlite.SqliteStorage;

class CommandServiceTest {
    private static final Caller PLANNER = Story.caller(Role.RESL);

    @TempDir
    Path folder;

    private final List<CommandService> started = new ArrayList<>();
    private final AtomicReference<Instant> now = new AtomicReference<>(Story.START);
    private Storage storage;
    private EventLog log;
    private CommandService service;

    /** Stands around each append, to delay it or to fail it. */
    private volatile Consumer<Runnable> aroundAppend = Runnable::run;

    @BeforeEach
    void start() {
        storage = SqliteStorage.open(folder);
        log = storage.log();
        Story story = Story.of(Form.FEMA);
        story.draft("a");
        Logs.copy(story, log);
        service = anotherNode();
    }

    @AfterEach
    void stop() {
        started.forEach(CommandService::close);
        storage.close();
    }

    @SuppressWarnings("unchecked")
    private CommandService anotherNode() {
        EventLog watched = (EventLog) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {EventLog.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("append")) {
                        aroundAppend.accept(() -> log.append((List<Entry>) arguments[0]));
                        return null;
                    }
                    try {
                        return method.invoke(log, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        started.add(new CommandService(
                watched, Story::person, ((InstantSource) now::get).withZone(ZoneOffset.UTC), Limits.DEFAULT));
        return started.get(started.size() - 1);
    }

    private static Order typing(String id, String text) {
        return Order.of(
                INCIDENT, PLANNER, id, new ChangeWorkAssignment(PERIOD, "a", 2, List.of(new Edit(14, 14, text))));
    }

    /** What has been typed after the draft's own text. */
    private String typed() {
        AssignmentList list = null;
        for (Entry entry : log.scan(Scope.list(INCIDENT, PERIOD, "a"), 0, Long.MAX_VALUE)) {
            list = AssignmentList.evolve(list, entry.recorded());
        }
        return list.content().get(LongText.WORK_ASSIGNMENT).substring(14);
    }

    @Test
    void a_command_sent_twice_takes_effect_once_and_gets_the_same_answer_even_across_a_restart() {
        Ack first = service.execute(typing("one", "1"));
        service.execute(typing("two", "2"));

        assertThat(service.execute(typing("one", "1"))).isEqualTo(first);
        assertThat(anotherNode().execute(typing("one", "1"))).isEqualTo(first);
        assertThat(typed()).isEqualTo("12");
    }

    @Test
    void the_same_id_with_another_body_or_from_another_account_is_refused() {
        Order order = typing("one", "1");
        service.execute(order);

        assertThat(Story.refusalOf(() -> service.execute(typing("one", "2"))).code())
                .isEqualTo("command-id-reused");
        assertThat(Story.refusalOf(() ->
                                service.execute(Order.of(INCIDENT, Story.caller(Role.IC), "one", order.command())))
                        .code())
                .isEqualTo("command-id-reused");
        assertThat(Story.refusalOf(() ->
                                service.execute(Order.of(INCIDENT, Story.caller("stranger"), "one", order.command())))
                        .code())
                .isEqualTo("no-such-incident");
    }

    @Test
    void commands_that_wait_during_a_flush_share_the_next_and_none_is_answered_before_it() {
        List<Integer> commits = new CopyOnWriteArrayList<>();
        log.listen(commit -> commits.add(commit.size()));
        CompletableFuture<Void> flushing = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        aroundAppend = append -> {
            flushing.complete(null);
            release.join();
            append.run();
        };
        CompletableFuture<Ack> first = service.submit(typing("one", "1"));
        flushing.join();
        List<CompletableFuture<Ack>> rest = Stream.of(
                        typing("two", "2"), typing("bad", "\r"), typing("two", "2"), typing("three", "3"))
                .map(service::submit)
                .toList();
        assertThat(first).isNotDone();
        release.complete(null);

        assertThat(rest.get(3).join().position()).isEqualTo(first.join().position() + 2);
        assertThat(rest.get(2).join()).isEqualTo(rest.get(0).join());
        assertThat(rest.get(1)).isCompletedExceptionally();
        assertThat(commits).containsExactly(1, 2);
        assertThat(typed()).isEqualTo("123");
    }

    @Test
    void a_command_that_could_not_be_written_is_not_acknowledged_and_leaves_no_trace() {
        aroundAppend = append -> {
            throw new StorageException("The disk is full.");
        };
        assertThatThrownBy(() -> service.execute(typing("one", "1"))).isInstanceOf(StorageException.class);
        aroundAppend = Runnable::run;

        assertThat(service.execute(typing("two", "2")).version()).isEqualTo(3);
        assertThat(typed()).isEqualTo("2");
    }

    @Test
    void a_write_that_failed_after_reaching_the_disk_is_not_doubled_by_the_resend() {
        aroundAppend = append -> {
            append.run();
            throw new StorageException("The answer was lost.");
        };
        assertThatThrownBy(() -> service.execute(typing("one", "1"))).isInstanceOf(StorageException.class);
        aroundAppend = Runnable::run;
        service.execute(typing("one", "1"));
        service.execute(typing("two", "2"));

        assertThat(typed()).isEqualTo("12");
    }

    @Test
    void a_refusal_never_rests_on_state_that_another_node_has_outdated() {
        service.execute(typing("one", "1"));
        anotherNode()
                .execute(Order.of(
                        INCIDENT, PLANNER, "create", new CreateAssignmentList(PERIOD, "b", null, null, null, null)));

        assertThat(service.execute(Order.of(
                                INCIDENT, PLANNER, "name", new ChangeField(PERIOD, "b", Field.DIVISION, "", "B")))
                        .version())
                .isEqualTo(2);
    }

    @Test
    void racing_writers_neither_fork_the_chain_nor_lose_or_double_a_command() {
        List<CommandService> nodes = List.of(service, anotherNode(), anotherNode());
        List<String> marks = IntStream.range(0, 150)
                .mapToObj(i -> Character.toString(0x4e00 + i))
                .toList();
        List<CompletableFuture<Ack>> answers = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            answers.add(nodes.get(i % 3).submit(typing("race" + i, marks.get(i))));
            answers.add(nodes.get((i + 1) % 3).submit(typing("race" + i, marks.get(i))));
        }

        assertThat(answers.stream().map(CompletableFuture::join).distinct()).hasSameSizeAs(marks);
        assertThat(typed().split("", -1))
                .filteredOn(mark -> !mark.isEmpty())
                .containsExactlyInAnyOrderElementsOf(marks);
        assertThat(Chain.firstBreak(log, INCIDENT)).isEmpty();
    }

    @Test
    void time_in_the_log_stands_still_while_the_clock_is_behind_it() {
        service.execute(typing("one", "1"));
        now.set(Story.START.minusSeconds(3600));
        Ack ack = service.execute(typing("two", "2"));

        assertThat(log.entryAt(INCIDENT, ack.position()).recorded().stamp().time())
                .isEqualTo(Story.START);
    }

    @Test
    void an_aggregate_that_has_left_memory_is_replayed_from_the_log() {
        service.execute(typing("one", "1"));
        for (int i = 0; i < 40; i++) {
            service.execute(Order.of(
                    INCIDENT,
                    PLANNER,
                    "open" + i,
                    new OpenOperationalPeriod("p" + i, Story.START, Story.START.plusSeconds(60), null, null, null)));
        }
        for (int i = 0; i < 40; i++) {
            service.execute(Order.of(
                    INCIDENT, PLANNER, "list" + i, new CreateAssignmentList("p" + i, "a", null, null, null, null)));
        }

        assertThat(service.execute(typing("two", "2")).version()).isEqualTo(4);
    }
}
