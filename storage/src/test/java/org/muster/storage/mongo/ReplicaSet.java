package org.muster.storage.mongo;

import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Several mongods on loopback, with MongoDB's default election timings. */
public final class ReplicaSet implements AutoCloseable {
    private final List<Mongod> members;

    public ReplicaSet(int size) {
        this.members = Stream.generate(Mongod::member).limit(size).toList();
        members.get(0).initiate(members);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> members.stream()
                                .filter(member -> member.admin("{hello: 1}").getBoolean("secondary"))
                                .count()
                        == size - 1);
        // A new member counts towards a majority and may vote only once the primary has seen it catch up.
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> primary().admin("{replSetGetStatus: 1}").getInteger("votingMembersCount") == size);
    }

    public String uri(String database) {
        return members.stream().map(Mongod::host).collect(joining(",", "mongodb://", "/" + database));
    }

    /** Only while every member is alive. */
    public Mongod primary() {
        return members.stream().filter(Mongod::isPrimary).findFirst().orElseThrow();
    }

    @Override
    public void close() {
        members.forEach(Mongod::close);
    }
}
