package org.muster.command.imports.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.ZipPackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Upload;

/** A workbook's zip, unpacked as it is read and never past the limit, whatever sizes it declares. */
final class BoundedZip extends ZipFileZipEntrySource {
    /** POI holds the parts that describe the package as trees, at many times their size. */
    private static final long DESCRIPTION_BYTES = 4 << 20;

    private final long limit;
    private long described;

    private BoundedZip(ZipFile zip, long limit) {
        super(zip);
        this.limit = limit;
    }

    static BoundedZip of(Upload upload) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(upload.bytes()))
                .get();
        long limit = upload.limits().unpackedBytes();
        long left = limit;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw FileFault.PASSWORD_PROTECTED.refuse();
            }
            // Commons Compress would look for libraries of other methods, which no spreadsheet uses.
            if (entry.getMethod() > ZipMethod.ENHANCED_DEFLATED.getCode()) {
                throw new ZipException(entry.getName() + " is packed by an unknown method");
            }
            left -= Math.max(0, entry.getSize());
            if (left < 0) {
                throw FileFault.UNPACKS_TOO_LARGE.refuse(limit);
            }
        }
        return new BoundedZip(zip, limit);
    }

    /** For POI's own reading of the package. */
    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        described += entry.getSize();
        return unpacked(entry, described, DESCRIPTION_BYTES);
    }

    /** A part whose content is let go as it is read. */
    InputStream passing(PackagePart part) throws IOException {
        ZipArchiveEntry entry = ((ZipPackagePart) part).getZipArchive();
        return unpacked(entry, entry.getSize(), limit);
    }

    /** A part whose content is kept in memory. */
    InputStream kept(PackagePart part) throws IOException {
        ZipArchiveEntry entry = ((ZipPackagePart) part).getZipArchive();
        return unpacked(entry, entry.getSize(), limit / 5);
    }

    private InputStream unpacked(ZipArchiveEntry entry, long size, long most) throws IOException {
        if (size > most) {
            throw FileFault.UNPACKS_TOO_LARGE.refuse(most);
        }
        // Commons Compress checks neither the size nor the checksum, and a flipped bit can be another frequency.
        CheckedInputStream checked = new CheckedInputStream(super.getInputStream(entry), new CRC32());
        return new ProxyInputStream(checked) {
            private long count;

            @Override
            protected void afterRead(int read) throws IOException {
                count += Math.max(read, 0);
                if (count > entry.getSize()
                        || (read < 0 && checked.getChecksum().getValue() != entry.getCrc())) {
                    throw new ZipException(entry.getName() + " is not what the zip says");
                }
            }
        };
    }
}
