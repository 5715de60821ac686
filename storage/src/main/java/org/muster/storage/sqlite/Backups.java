package org.muster.storage.sqlite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.muster.storage.StorageException;
import org.muster.storage.files.PrivateFiles;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.log.Chain;
import org.muster.storage.log.Head;
import org.springframework.core.NestedExceptionUtils;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** A backup is the SQLite file as of one commit. It is checked under another name, so a file with its own is whole. */
public final class Backups {

    /** What a restore may find in an empty folder: its own lock, a key that was put back first, and the mark of a file system's root. */
    private static final Set<String> HARMLESS = Set.of(DataFolder.LOCK, KeyFile.NAME, "lost+found");

    private Backups() {}

    /** Takes no lock, so the folder's server can go on writing. Returns each incident's head in the backup. */
    public static Map<String, Head> take(Path folder, Path backup) {
        Path database = folder.toAbsolutePath().resolve(DataFolder.DATABASE);
        if (!Files.isRegularFile(database)) {
            throw new StorageException("There is no data at " + database + "; name its folder with --data.");
        }
        return copy(database, backup.toAbsolutePath());
    }

    /** Returns each incident's head in the restored folder. */
    public static Map<String, Head> restore(Path backup, Path folder) {
        Path source = backup.toAbsolutePath();
        if (!Files.isRegularFile(source)) {
            throw new StorageException("There is no backup at " + source + ".");
        }
        requireEmpty(folder);
        verify(source, source.toString());
        try (DataFolder held = DataFolder.lock(folder)) {
            return copy(source, held.database());
        }
    }

    private static Map<String, Head> copy(Path source, Path target) {
        if (Files.exists(target)) {
            throw new StorageException(target + " already exists, and is never overwritten; pick another name.");
        }
        try {
            Path copy = PrivateFiles.draftIn(requireNonNull(target.getParent()));
            try {
                snapshot(source, copy);
                Map<String, Head> heads = verify(copy, source.toString());
                PrivateFiles.publish(copy, target);
                return heads;
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new StorageException(
                    "Muster cannot write " + target + "; check that its folder exists, is writable and has room.", e);
        }
    }

    /** VACUUM INTO reads in one transaction, so it sees every earlier commit and no part of a later one. */
    private static void snapshot(Path source, Path copy) throws IOException {
        try (Database database = Database.readOnly(source)) {
            database.read(jdbc -> jdbc.update("VACUUM INTO ?", copy.toString()));
        } catch (StorageException failure) {
            if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLiteException sqlite
                    && sqlite.getResultCode() == SQLiteErrorCode.SQLITE_FULL) {
                throw new IOException(failure);
            }
            throw failure;
        }
    }

    private static Map<String, Head> verify(Path file, String name) {
        try (Database database = Database.readOnly(file)) {
            if (database.read(jdbc -> Schema.format(jdbc, name)) == 0) {
                throw new StorageException(name + " holds nothing of Muster's.");
            }
            List<String> faults =
                    database.read(jdbc -> jdbc.query("PRAGMA integrity_check(1)", (row, number) -> row.getString(1)));
            if (!faults.equals(List.of("ok"))) {
                throw new StorageException(name + " is damaged; use an earlier backup.");
            }
            Map<String, Head> heads = Chain.verifiedHeads(new SqliteLog(database), name);
            // An incident is found by its first event, so one that has lost it would go unchecked.
            long events = database.read(
                    jdbc -> requireNonNull(jdbc.queryForObject("SELECT count(*) FROM events", Long.class)));
            if (events != heads.values().stream().mapToLong(Head::position).sum()) {
                throw new StorageException("In " + name + ", the log of an incident has lost its first event.");
            }
            return heads;
        }
    }

    private static void requireEmpty(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.map(file -> String.valueOf(file.getFileName()))
                    .anyMatch(name -> !HARMLESS.contains(name) && !name.contains(PrivateFiles.UNFINISHED))) {
                throw new StorageException("The data folder " + folder.toAbsolutePath()
                        + " is not empty; move it aside, or pick another with --data.");
            }
        } catch (IOException e) {
            throw new StorageException(
                    "Muster cannot read the data folder " + folder.toAbsolutePath() + "; check its permissions.", e);
        }
    }
}
