package org.muster.command.imports.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCComplianceFlags;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Upload;
import org.xml.sax.SAXException;

/** Excel since 2007: a zip of XML parts. Nothing here holds a file or needs closing. */
final class XlsxBook implements Book {
    private final List<Tab> tabs = new ArrayList<>();

    XlsxBook(Upload upload) throws IOException, SAXException, OpenXML4JException {
        BoundedZip zip = BoundedZip.of(upload);
        OPCPackage parts = OPCPackage.open(zip, OPCComplianceFlags.disableAll());
        XSSFReader reader = new XSSFReader(parts, true);
        XlsxOutline outline = new XlsxOutline();
        PartParser.parse(reader.getWorkbookData(), outline);
        for (PackagePart styles : parts.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            PartParser.parse(zip.kept(styles), outline);
        }
        XlsxStrings strings = new XlsxStrings();
        for (PackagePart shared : parts.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            PartParser.parse(zip.kept(shared), strings);
        }
        Set<PackagePartName> seen = new HashSet<>();
        for (XlsxOutline.Listed sheet : outline.visibleSheets()) {
            PackagePart part = reader.getSheetPart(sheet.relationship());
            // Otherwise a hundred tabs could each unpack the same part up to the limit.
            if (!seen.add(part.getPartName())) {
                throw new InvalidFormatException("Two sheets share a part");
            }
            tabs.add(new Tab(
                    sheet.name(),
                    cells -> PartParser.parse(zip.passing(part), new XlsxCells(outline, strings, cells))));
        }
        if (tabs.isEmpty()) {
            throw FileFault.UNSUPPORTED_FILE.refuse(FileKind.ZIP);
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }
}
