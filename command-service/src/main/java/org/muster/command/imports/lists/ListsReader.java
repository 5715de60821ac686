package org.muster.command.imports.lists;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Room;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Choices;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Heading;

/** Reads assignment lists from a file of any kind that it knows, or refuses the file and says why. */
public record ListsReader(Limits limits) {
    /** A list's row is held far more often than a roster's: in its preview, its checks and its period's views. */
    private static final long BYTES_PER_ROW = 3500;

    /** The form settles dates that could be day-first or month-first. The heading is that of the period to be filled. */
    public ListsFile read(Upload upload, Choices choices, Form form, Heading heading) {
        FormPages pages = new FormPages(heading, limits);
        ListsFile file = switch (upload.kind()) {
            case PDF -> pages.read("pdf", "", officialForms(upload));
            case XML -> pages.read("winlink", upload.encoding(), List.of(WinlinkMessage.read(1, upload.text())));
            case ZIP -> pages.read("winlink", "", WinlinkBundle.read(upload));
            case PNG, JPEG -> throw FileFault.FORM_WITHOUT_FIELDS.refuse();
            default -> new ListSheet(upload, choices, DateOrder.usualOn(form), limits).read();
        };
        long rows = file.lists().stream()
                .flatMap(found -> found.list().content().tables().values().stream())
                .mapToLong(List::size)
                .sum();
        Room.require(rows * BYTES_PER_ROW);
        return file;
    }

    private static List<FilledForm> officialForms(Upload upload) {
        List<Map<String, String>> pages = PdfBoxes.of(upload);
        if (pages.stream().allMatch(Map::isEmpty)) {
            throw FileFault.FORM_WITHOUT_FIELDS.refuse();
        }
        List<FilledForm> forms = IntStream.range(0, pages.size())
                .mapToObj(index -> OfficialForm.read(index + 1, pages.get(index)))
                .flatMap(Optional::stream)
                .toList();
        if (forms.isEmpty()) {
            throw FileFault.NOT_AN_OFFICIAL_204.refuse();
        }
        return forms;
    }
}
