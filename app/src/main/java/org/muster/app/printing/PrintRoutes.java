package org.muster.app.printing;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.muster.app.field.FieldLinks;
import org.muster.app.joining.Joining;
import org.muster.app.openapi.Gives;
import org.muster.app.server.Settings;
import org.muster.domain.access.Caller;
import org.muster.query.printing.Packet;
import org.muster.query.printing.PrintOptions;
import org.muster.query.printing.Printer;
import org.muster.query.printing.Printout;
import org.muster.query.printing.Sheet;
import org.muster.query.printing.Sheets;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Shown;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each route prints the list in its path or, where there is none, the period's packet. */
@RestController
@RequestMapping({"/api/incidents/{incident}/periods/{period}", "/api/incidents/{incident}/periods/{period}/lists/{list}"
})
final class PrintRoutes {
    record PrintCheck(int pages, List<String> unprintable) {}

    private final Printer printer = new Printer();
    private final Sheets plainSheets;
    private final Moments moments;
    private final FieldLinks links;
    private final Settings settings;

    PrintRoutes(Sheets plainSheets, Moments moments, FieldLinks links, Settings settings) {
        this.plainSheets = plainSheets;
        this.moments = moments;
        this.links = links;
        this.settings = settings;
    }

    @Operation(summary = "Print the list, or the period's packet")
    @Gives(media = MediaType.APPLICATION_PDF_VALUE)
    @GetMapping("/pdf")
    ResponseEntity<byte[]> pdf(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable @Nullable String list,
            @ParameterObject PrintQuery query,
            HttpServletRequest request) {
        boolean phones = query.linksShowPhones();
        Sheets sheets = sheets(
                query,
                request,
                (sheet, server) -> links.to(caller, sheet, phones, server).address());
        Printout printout = print(sheets, caller, incident, period, list, query);
        String name = String.join("-", "ICS-204", incident, period) + (list == null ? "" : "-" + list) + ".pdf";
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.inline().filename(name).build().toString())
                .body(printout.pdf());
    }

    @Operation(summary = "Count the same PDF's pages, and list the characters that no font has")
    @GetMapping("/print-check")
    PrintCheck check(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable @Nullable String list,
            @ParameterObject PrintQuery query,
            HttpServletRequest request) {
        Sheets sheets = sheets(query, request, (sheet, server) -> FieldLinks.standIn(server));
        Printout printout = print(sheets, caller, incident, period, list, query);
        return new PrintCheck(printout.pages(), printout.unprintable());
    }

    private Sheets sheets(PrintQuery query, HttpServletRequest request, BiFunction<Shown, URI, String> address) {
        if (!query.wantsLinks()) {
            return plainSheets;
        }
        URI server = Joining.forOthers(request, settings);
        return plainSheets.linkedBy(sheet -> address.apply(sheet, server));
    }

    private Printout print(
            Sheets sheets, Caller caller, String incident, String period, @Nullable String list, PrintQuery query) {
        SheetQuery state = query.state();
        if (list == null) {
            Packet packet = sheets.packet(caller, incident, period, state.selection(), state.wantsDrafts());
            return printer.packet(state.masksPhones() ? packet.masked() : packet, options(incident, query));
        }
        Sheet shown = state.sheet(sheets, caller, incident, period, list);
        PrintOptions options = options(incident, query);
        String row = query.attachment();
        return row == null ? printer.print(shown, options) : printer.attachment(shown, row, options);
    }

    private PrintOptions options(String incident, PrintQuery query) {
        Instant past = query.state().past(moments, incident);
        return past == null ? query.options() : query.options().ofPast(past);
    }
}
