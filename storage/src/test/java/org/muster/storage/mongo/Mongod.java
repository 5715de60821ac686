package org.muster.storage.mongo;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.bson.Document;
import org.springframework.util.FileSystemUtils;

/** A mongod of a test's own, on loopback, which it may kill and start again. */
public final class Mongod implements AutoCloseable {
    private final List<String> command = new ArrayList<>();
    private final Path folder;
    private final int port;
    private final Thread atExit = new Thread(this::remove);
    private Process process;

    private Mongod(String... options) {
        command.add(MongodBinary.get().toString());
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = free.getLocalPort();
            this.folder = Files.createTempDirectory("muster-mongod");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        command.addAll(List.of("--bind_ip=127.0.0.1", "--port=" + port, "--dbpath=" + folder));
        command.addAll(List.of("--wiredTigerCacheSizeGB=0.25", "--setParameter=enableTestCommands=1"));
        if (!System.getProperty("os.name").startsWith("Windows")) {
            command.add("--nounixsocket");
        }
        command.addAll(List.of(options));
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    public static Mongod standalone() {
        Mongod mongod = new Mongod();
        mongod.start();
        return mongod;
    }

    /** A replica set of one member: it has change streams, majority reads and elections. */
    public static Mongod replicaSet() {
        Mongod mongod = member();
        mongod.initiate(List.of(mongod));
        return mongod;
    }

    static Mongod member() {
        Mongod mongod = new Mongod("--replSet=muster", "--oplogSize=200");
        mongod.launch();
        return mongod;
    }

    void initiate(List<Mongod> members) {
        admin(members.stream()
                .map(member -> "{_id: %d, host: '%s'}".formatted(members.indexOf(member), member.host()))
                .collect(Collectors.joining(",", "{replSetInitiate: {_id: 'muster', members: [", "]}}")));
        await(() -> members.stream().anyMatch(Mongod::isPrimary));
    }

    String host() {
        return "127.0.0.1:" + port;
    }

    boolean isPrimary() {
        return admin("{hello: 1}").getBoolean("isWritablePrimary");
    }

    /** @param options such as {@code ?wtimeoutMS=100}, or empty */
    public String uri(String database, String options) {
        return "mongodb://" + host() + "/" + database + options;
    }

    public Document admin(String json) {
        try (MongoClient client = MongoClients.create(
                uri("", "?directConnection=true&serverSelectionTimeoutMS=10000&heartbeatFrequencyMS=500"))) {
            return client.getDatabase("admin").runCommand(Document.parse(json));
        }
    }

    /** As a power cut would, with no chance to write anything more. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public void start() {
        launch();
        await(this::isPrimary);
    }

    @Override
    public void close() {
        remove();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private void launch() {
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("mongod.log").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await(() -> admin("{ping: 1}").containsKey("ok"));
    }

    private void await(BooleanSupplier ready) {
        Awaitility.await("mongod, whose log is in " + folder)
                .atMost(Duration.ofMinutes(2))
                .failFast(() -> !process.isAlive())
                .ignoreExceptionsInstanceOf(MongoException.class)
                .until(ready::getAsBoolean);
    }

    private void remove() {
        if (process != null) {
            kill();
        }
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
