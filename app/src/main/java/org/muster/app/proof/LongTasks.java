package org.muster.app.proof;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.app.problems.Problems;
import org.muster.domain.access.Caller;
import org.muster.domain.input.Ids;
import org.muster.domain.naming.Spelling;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.Storage;
import org.muster.storage.log.StoredJson;
import org.muster.storage.nodes.Noticeboard;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.ProofRefusal;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/**
 * Runs exports, imports and checks, a few at a time, and says how far each is. A client names its task and then asks
 * after it, since a browser tells a page nothing about a download. Any node can answer.
 */
@Component
final class LongTasks {
    private static final int AT_ONCE = 4;
    private static final int REMEMBERED = 100;
    private static final String SUBJECT = "tasks";
    private static final TypeReference<Map<String, Task>> NOTE = new TypeReference<>() {};

    /** {@code stopped} is with a {@code problem}, unless the client went away. */
    enum State {
        UNKNOWN,
        RUNNING,
        DONE,
        STOPPED;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** How far a task is: {@code done} of the {@code total} steps of its stage. */
    record Task(
            State state,
            Progress.@Nullable Stage stage,
            long done,
            long total,
            @Nullable Finding problem) {
        static Task of(State state, @Nullable Finding problem) {
            return new Task(state, null, 0, 0, problem);
        }
    }

    @FunctionalInterface
    interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    private final Noticeboard noticeboard;
    private final Semaphore turns = new Semaphore(AT_ONCE);
    private final Map<String, Task> here = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .expireAfterWrite(Duration.ofMinutes(10))
            .<String, Task>build()
            .asMap();
    private volatile List<String> elsewhere = List.of();

    LongTasks(Storage storage) {
        this.noticeboard = storage.noticeboard();
        noticeboard.listen((subject, notes) -> {
            if (subject.equals(SUBJECT)) {
                elsewhere = notes;
            }
        });
    }

    /** @param id null if nobody will ask */
    <T> T run(Caller caller, @Nullable String id, Work<T> work) throws IOException {
        String name = id == null ? null : nameOf(caller, id);
        Consumer<Task> report = name == null ? task -> {} : task -> report(name, task);
        Task end = Task.of(State.STOPPED, null);
        try {
            report.accept(Task.of(State.RUNNING, null));
            T result = inTurn(work, paced(report));
            end = Task.of(State.DONE, null);
            return result;
        } catch (RuntimeException failure) {
            Refusal refusal = Problems.refusalFor(failure);
            end = Task.of(State.STOPPED, Finding.of(refusal));
            throw new Refused(refusal);
        } finally {
            report.accept(end);
        }
    }

    Task find(Caller caller, String id) {
        String name = nameOf(caller, id);
        return Stream.concat(Stream.of(here), elsewhere.stream().map(note -> StoredJson.MAPPER.readValue(note, NOTE)))
                .flatMap(tasks -> Stream.ofNullable(tasks.get(name)))
                .findFirst()
                .orElseGet(() -> Task.of(State.UNKNOWN, null));
    }

    private <T> T inTurn(Work<T> work, Progress progress) throws IOException {
        if (!turns.tryAcquire()) {
            throw ProofRefusal.TOO_MANY_LONG_TASKS.refuse(AT_ONCE);
        }
        try {
            return work.run(progress);
        } finally {
            turns.release();
        }
    }

    private static Progress paced(Consumer<Task> report) {
        return Progress.atMostEvery(
                Duration.ofMillis(250),
                (stage, done, total) -> report.accept(new Task(State.RUNNING, stage, done, total, null)));
    }

    private synchronized void report(String name, Task task) {
        here.put(name, task);
        noticeboard.post(SUBJECT, StoredJson.MAPPER.writeValueAsString(here));
    }

    /** With the account in it, so that nobody learns of another's task. */
    private static String nameOf(Caller caller, String id) {
        return caller.actor().id() + "/" + Ids.checked("task", id);
    }
}
