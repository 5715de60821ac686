package org.muster.app.commands;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.muster.command.writing.Ack;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The commands that have been taken and not yet answered. It times them, and a stopping server waits for them. */
@Component
final class UnderWay {
    private static final int SECONDS_TO_FINISH = 15;
    private static final Duration[] BUCKETS = LongStream.of(1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();
    private final Timer accepted;
    private final Timer refused;
    private final Timer failed;
    private volatile boolean stopping;

    UnderWay(MeterRegistry meters) {
        this.accepted = timer(meters, "accepted");
        this.refused = timer(meters, "refused");
        this.failed = timer(meters, "failed");
        Gauge.builder("muster.commands.waiting", unanswered, Set::size)
                .description("Commands that have been taken and not yet answered")
                .register(meters);
    }

    // The outcome is passed on as the answer, and futures are told apart by identity.
    @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"})
    CompletableFuture<Ack> track(Supplier<CompletableFuture<Ack>> command) {
        long began = System.nanoTime();
        CompletableFuture<Ack> answer = new CompletableFuture<>();
        CompletableFuture<@Nullable Void> told = new CompletableFuture<>();
        // Listed before the flag is read, so a stop either waits for this command or has it refused.
        unanswered.add(told);
        start(command).whenComplete((ack, failure) -> {
            timerFor(failure).record(System.nanoTime() - began, TimeUnit.NANOSECONDS);
            if (failure == null) {
                answer.complete(ack);
            } else {
                answer.completeExceptionally(failure);
            }
            unanswered.remove(told);
            told.complete(null);
        });
        return answer;
    }

    /** Comes before the sockets are closed, since answers go out on them. */
    @Order(0)
    @EventListener(ContextClosedEvent.class)
    void finish() {
        stopping = true;
        CompletableFuture.allOf(unanswered.toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                .join();
    }

    private CompletableFuture<Ack> start(Supplier<CompletableFuture<Ack>> command) {
        try {
            return stopping ? CompletableFuture.failedFuture(Reason.STORAGE_UNAVAILABLE.refuse()) : command.get();
        } catch (RuntimeException failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    private Timer timerFor(@Nullable Throwable failure) {
        if (failure == null) {
            return accepted;
        }
        return failure instanceof Refused ? refused : failed;
    }

    private static Timer timer(MeterRegistry meters, String outcome) {
        return Timer.builder("muster.command")
                .description("From taking a command to its answer, the write to disk included")
                .tag("outcome", outcome)
                .serviceLevelObjectives(BUCKETS)
                .register(meters);
    }
}
