package org.muster.app.proof;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Downloads;
import org.muster.app.nodes.Duties;
import org.muster.app.nodes.Service;
import org.muster.app.openapi.Gives;
import org.muster.app.openapi.Takes;
import org.muster.command.imports.archive.ArchiveImport;
import org.muster.domain.access.Caller;
import org.muster.query.archive.ArchiveExport;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Checkpointer;
import org.muster.storage.proof.Digits;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.ProofRefusal;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class ArchiveRoutes {
    private static final String ZIP = "application/zip";

    private final Notary notary;
    private final Checkpointer checkpointer;
    private final ArchiveExport exports;
    private final ArchiveImport imports;
    private final LongTasks tasks;
    private final Duties duties;
    private final Spool spool = new Spool(Path.of(System.getProperty("java.io.tmpdir")));

    ArchiveRoutes(
            Notary notary,
            Checkpointer checkpointer,
            ArchiveExport exports,
            ArchiveImport imports,
            LongTasks tasks,
            Duties duties) {
        this.notary = notary;
        this.checkpointer = checkpointer;
        this.exports = exports;
        this.imports = imports;
        this.tasks = tasks;
        this.duties = duties;
    }

    @Operation(summary = "Download the incident's signed archive")
    @Gives(media = ZIP)
    @GetMapping("/api/incidents/{incident}/archive")
    void archive(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable String task,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        if (request.getMethod().equals("HEAD")) {
            // Nothing leaves, so nothing is signed or printed.
            response.setContentType(ZIP);
            return;
        }
        tasks.run(caller, task, progress -> {
            checkpointer.catchUp();
            Checkpoint end = notary.signForExport(incident, progress);
            return exports.write(
                    end, Downloads.streamed(incident + "-" + end.position() + ".zip", ZIP, response), progress);
        });
    }

    @Operation(summary = "Import an incident from its archive")
    @Takes(byte[].class)
    @PostMapping("/api/archives")
    ArchiveImport.Imported take(
            @AuthenticationPrincipal Caller caller,
            @RequestParam @Nullable String key,
            @RequestParam @Nullable String task,
            HttpServletRequest request)
            throws IOException {
        duties.require(Service.COMMANDS);
        Set<String> expected = key == null ? Set.of() : Set.of(Digits.ofFingerprint(key));
        return tasks.run(caller, task, progress -> {
            // A zip is read from its end, and nothing may be stored before all of it has been checked.
            Path upload = spool.newFile();
            try {
                receive(request, upload, progress);
                return imports.run(upload, expected, caller.actor(), progress);
            } finally {
                Files.deleteIfExists(upload);
            }
        });
    }

    @Operation(summary = "See how far one of your exports, imports or checks is")
    @GetMapping("/api/tasks/{id}")
    LongTasks.Task task(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
        return tasks.find(caller, id);
    }

    private static void receive(HttpServletRequest request, Path upload, Progress progress) throws IOException {
        InputStream in = request.getInputStream();
        byte[] buffer = new byte[1 << 16];
        long received = 0;
        try (OutputStream out = Files.newOutputStream(upload)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                try {
                    out.write(buffer, 0, count);
                } catch (IOException full) {
                    throw ProofRefusal.NO_ROOM_FOR_ARCHIVE.refuse();
                }
                received += count;
                progress.at(Progress.Stage.RECEIVING, received, Math.max(received, request.getContentLengthLong()));
            }
        }
    }
}
