package org.muster.app.printing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.query.printing.PrintOptions;
import org.muster.query.printing.Printer;
import org.muster.query.printing.Printout;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.Sheets;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.muster.storage.log.EventLog;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/periods/{period}/lists/{list}")
final class PrintRoutes {
    record PrintCheck(int pages, List<String> unprintable) {}

    /** The list in the path, and the query's choice of its state. */
    record Wanted(
            String incident,
            String period,
            String list,
            @Nullable String at,
            @Nullable Integer revision,
            @Nullable Boolean inForce,
            @Nullable Boolean drafts) {}

    private final Printer printer = new Printer();
    private final Sheets sheets;

    PrintRoutes(Lists lists, EventLog log) {
        this.sheets = new Sheets(lists, log);
    }

    @GetMapping("/pdf")
    ResponseEntity<byte[]> pdf(@AuthenticationPrincipal Caller caller, Wanted wanted) {
        String name = String.join("-", "ICS-204", wanted.incident(), wanted.period(), wanted.list()) + ".pdf";
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline().filename(name).build().toString())
                .body(print(caller, wanted).pdf());
    }

    @GetMapping("/print-check")
    PrintCheck check(@AuthenticationPrincipal Caller caller, Wanted wanted) {
        Printout printout = print(caller, wanted);
        return new PrintCheck(printout.pages(), printout.unprintable());
    }

    private Printout print(Caller caller, Wanted wanted) {
        Selection selection = new Selection(wanted.at(), wanted.revision(), Boolean.TRUE.equals(wanted.inForce()));
        Sheet sheet = selection.equals(Selection.NOW) && !Boolean.TRUE.equals(wanted.drafts())
                ? sheets.current(caller, wanted.incident(), wanted.period(), wanted.list())
                : sheets.selected(caller, wanted.incident(), wanted.period(), wanted.list(), selection);
        return printer.print(sheet, PrintOptions.DEFAULT);
    }
}
