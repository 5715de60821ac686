package org.muster.command.imports.workbook;

import java.util.ArrayList;
import java.util.List;
import org.muster.command.imports.Room;
import org.xml.sax.Attributes;

/** The texts that a workbook's cells point at. */
final class XlsxStrings extends XlsxText {
    private final List<String> strings = new ArrayList<>();

    String get(int index) {
        return strings.get(index);
    }

    @Override
    void open(String element, Attributes attributes) {}

    @Override
    void close(String element) {
        if (element.equals("si")) {
            Room.requireSome();
            strings.add(take());
        }
    }
}
