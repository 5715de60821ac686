package org.muster.command.imports.workbook;

import java.io.IOException;
import java.util.List;
import org.xml.sax.SAXException;

/** A workbook in either format. */
interface Book {
    /** Hands a sheet's cells over, row by row, for as long as more are wanted. */
    interface Source {
        void read(SheetCells cells) throws IOException, SAXException;
    }

    record Tab(String name, Source source) {}

    /** The sheets that are not hidden, in order. */
    List<Tab> tabs();
}
