package org.muster.query.printing;

import java.util.List;
import org.muster.query.printing.pdf.PdfFile;

/** Makes PDFs. It keeps no state, so threads may share one, and it reads no font until it first prints. */
public final class Printer {
    public Printout print(Sheet sheet, PrintOptions options) {
        Binder binder = new Binder(sheet.form(), sheet.heading(), options);
        List<PdfFile.Chapter> chapters = binder.chapters(List.of(sheet), options.firstPage());
        return binder.bind(chapters.get(0).title(), chapters);
    }

    public Printout attachment(Sheet sheet, String row, PrintOptions options) {
        Binder binder = new Binder(sheet.form(), sheet.heading(), options);
        PdfFile.Chapter chapter = binder.attachment(sheet, row);
        return binder.bind(chapter.title(), List.of(chapter));
    }

    public Printout packet(Packet packet, PrintOptions options) {
        Binder binder = new Binder(packet.form(), packet.heading(), options);
        return binder.bind(packet.periodName(), binder.withCover(packet));
    }
}
