package org.muster.app.exports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Downloads;
import org.muster.app.openapi.Gives;
import org.muster.app.printing.SheetQuery;
import org.muster.domain.access.Caller;
import org.muster.query.exports.lists.ListText;
import org.muster.query.exports.lists.PeriodTable;
import org.muster.query.exports.lists.WinlinkMessages;
import org.muster.query.exports.lists.WinlinkXml;
import org.muster.query.printing.Sheets;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Selection;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}")
final class ListExportRoutes {
    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    private final Lists lists;
    private final Sheets sheets;
    private final Moments moments;

    ListExportRoutes(Lists lists, Sheets sheets, Moments moments) {
        this.lists = lists;
        this.sheets = sheets;
        this.moments = moments;
    }

    @Operation(summary = "Download a period's lists as XLSX or CSV")
    @Gives(media = "*/*")
    @GetMapping("/periods/{period}/export")
    void period(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @RequestParam @Nullable String at,
            @RequestParam(defaultValue = "false") boolean inForce,
            @ParameterObject SpreadsheetQuery query,
            HttpServletResponse response)
            throws IOException {
        Lists.Plan plan = lists.plan(caller, incident, period, new Selection(at, null, inForce));
        query.send(
                PeriodTable.of(plan, query.languageOr(plan.moment().incident().form())),
                incident + "-" + period,
                response);
    }

    @Operation(summary = "Download a list as plain text")
    @Gives(media = MediaType.TEXT_PLAIN_VALUE)
    @GetMapping("/periods/{period}/lists/{list}/text")
    ResponseEntity<byte[]> text(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            @ParameterObject SheetQuery query) {
        String text = ListText.of(query.sheet(sheets, caller, incident, period, list), query.past(moments, incident));
        return Downloads.whole(
                String.join("-", "ICS-204", incident, period, list) + ".txt",
                TEXT,
                text.getBytes(StandardCharsets.UTF_8));
    }

    @Operation(summary = "Download a list as a Winlink attachment, or as a zip of several")
    @Gives(media = "*/*")
    @GetMapping("/periods/{period}/lists/{list}/winlink")
    ResponseEntity<byte[]> winlink(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String incident,
            @PathVariable String period,
            @PathVariable String list,
            @ParameterObject SheetQuery query) {
        List<String> messages = WinlinkMessages.of(
                query.sheet(sheets, caller, incident, period, list), query.past(moments, incident), Instant.now());
        return messages.size() == 1
                ? Downloads.whole(
                        WinlinkXml.FILE,
                        MediaType.APPLICATION_XML,
                        messages.get(0).getBytes(StandardCharsets.US_ASCII))
                : Downloads.whole(
                        String.join("-", "Winlink", incident, period, list) + ".zip",
                        MediaType.valueOf("application/zip"),
                        WinlinkXml.zipped(messages));
    }
}
