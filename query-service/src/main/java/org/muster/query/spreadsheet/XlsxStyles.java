package org.muster.query.spreadsheet;

import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.muster.domain.table.CellKind;

/** The few looks that a workbook's cells have. */
final class XlsxStyles {
    private final CellStyle text;
    private final CellStyle count;
    private final CellStyle day;
    private final CellStyle heading;

    XlsxStyles(Workbook book) {
        text = formatted(book, "@");
        // Text stays text when someone edits the cell, whatever it begins with.
        text.setQuotePrefixed(true);
        count = formatted(book, "0");
        day = formatted(book, "yyyy-mm-dd");
        day.setAlignment(HorizontalAlignment.LEFT);
        heading = formatted(book, "@");
        Font bold = book.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        heading.setBorderBottom(BorderStyle.THIN);
    }

    CellStyle of(CellKind kind) {
        return switch (kind) {
            case COUNT -> count;
            case DAY -> day;
            default -> text;
        };
    }

    CellStyle heading() {
        return heading;
    }

    private static CellStyle formatted(Workbook book, String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(true);
        return style;
    }
}
