package org.muster.app.proof;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Parameters;
import org.muster.domain.access.Caller;
import org.muster.query.proof.Records;
import org.muster.query.proof.SheetChecks;
import org.muster.storage.proof.Audit;
import org.muster.storage.proof.Checkpointer;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Witnesses;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/record")
final class RecordRoutes {
    /** {@code position} and {@code hash} say how far the log was followed. */
    record RecordCheck(
            boolean whole,
            long position,
            String hash,
            @JsonUnwrapped Witnesses.Tally tally,
            List<Finding> findings) {}

    private final Records records;
    private final SheetChecks sheets;
    private final Notary notary;
    private final Checkpointer checkpointer;
    private final LongTasks tasks;

    RecordRoutes(Records records, SheetChecks sheets, Notary notary, Checkpointer checkpointer, LongTasks tasks) {
        this.records = records;
        this.sheets = sheets;
        this.notary = notary;
        this.checkpointer = checkpointer;
        this.tasks = tasks;
    }

    @Operation(summary = "Read where the log ends, and which key signs it")
    @GetMapping
    Records.RecordView record(@AuthenticationPrincipal Caller caller, @PathVariable String incident) {
        return records.record(caller, incident);
    }

    @Operation(summary = "Read the checkpoints, newest first")
    @GetMapping("/checkpoints")
    Records.CheckpointPage checkpoints(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam @Nullable Long before,
            @RequestParam(defaultValue = "100") int limit) {
        checkpointer.catchUp();
        return records.checkpoints(
                caller,
                incident,
                before == null ? Long.MAX_VALUE : Parameters.position("before", before),
                Parameters.limit(limit));
    }

    @Operation(summary = "Check every event and checkpoint in the store")
    @GetMapping("/check")
    RecordCheck check(
            @AuthenticationPrincipal Caller caller, @PathVariable String incident, @RequestParam @Nullable String task)
            throws IOException {
        checkpointer.catchUp();
        Audit audit = tasks.run(caller, task, progress -> notary.audit(incident, progress));
        List<Finding> findings = audit.findings().stream().map(Finding::of).toList();
        return new RecordCheck(findings.isEmpty(), audit.position(), audit.hash(), audit.tally(), findings);
    }

    @Operation(summary = "Check the position and hash of a printed sheet")
    @GetMapping("/sheet")
    SheetChecks.SheetCheck sheet(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @RequestParam long position,
            @RequestParam String hash) {
        return sheets.check(caller, incident, Parameters.position("position", position), hash);
    }
}
