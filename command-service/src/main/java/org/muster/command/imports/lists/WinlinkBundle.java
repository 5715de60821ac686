package org.muster.command.imports.lists;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.muster.command.imports.DecodedText;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Upload;
import org.muster.domain.naming.NaturalOrder;

/** A zip of Winlink messages, which is how Muster hands out a list that needs several. */
final class WinlinkBundle {
    private WinlinkBundle() {}

    static List<FilledForm> read(Upload upload) {
        int room = upload.limits().bytes();
        List<FilledForm> messages = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(upload.bytes()).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> isMessage(entry.getName()))
                    .sorted(Comparator.comparing(ZipArchiveEntry::getName, NaturalOrder::compare))
                    .toList();
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] xml = in.readNBytes(room);
                    room -= xml.length;
                    if (room == 0) {
                        throw FileFault.UNPACKS_TOO_LARGE.refuse(upload.limits().bytes());
                    }
                    messages.add(WinlinkMessage.read(
                            messages.size() + 1, DecodedText.of(xml).text()));
                }
            }
        } catch (IOException damaged) {
            throw FileFault.DAMAGED_FILE.refuse(FileKind.ZIP);
        }
        if (messages.isEmpty()) {
            throw upload.unsupported();
        }
        return messages;
    }

    /** macOS adds a twin of each file, whose name starts with "._". */
    private static boolean isMessage(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return name.startsWith("rms_express_form_") && name.endsWith(".xml");
    }
}
