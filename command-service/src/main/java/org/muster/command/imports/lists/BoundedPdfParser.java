package org.muster.command.imports.lists;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Room;
import org.muster.command.imports.Upload;

/** PDFBox unpacks a stream into memory whole. This measures each first, so that a small file cannot fill the heap. */
final class BoundedPdfParser extends PDFParser {
    private final int limit;
    private final Set<COSStream> measured = new HashSet<>();
    private long unpacked;

    BoundedPdfParser(Upload upload) throws IOException {
        super(new RandomAccessReadBuffer(upload.bytes()));
        this.limit = upload.limits().bytes();
    }

    /** A table of cross-references is read as soon as it is parsed, and is never encrypted. */
    @Override
    protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
        COSStream stream = super.parseCOSStream(dictionary);
        if (stream.containsKey(COSName.W)) {
            measure(stream);
        }
        return stream;
    }

    /** Any other stream comes through here, decrypted. Pictures are never opened. */
    @Override
    protected synchronized @Nullable COSBase parseObjectDynamically(COSObjectKey key, boolean required) {
        Room.requireSome();
        try {
            COSBase object = super.parseObjectDynamically(key, required);
            if (object instanceof COSStream stream && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
                measure(stream);
            }
            return object;
        } catch (IOException damaged) {
            // PDFBox would go on without the object, which may be a row of the list.
            throw FileFault.DAMAGED_FILE.refuse(FileKind.PDF);
        }
    }

    private void measure(COSStream stream) throws IOException {
        if (!measured.add(stream)) {
            return;
        }
        COSBase named = stream.getFilters();
        List<? extends COSBase> filters = named instanceof COSArray array
                ? array.toList()
                : Stream.ofNullable(named).toList();
        byte[] bytes;
        try (InputStream raw = stream.createRawInputStream()) {
            bytes = raw.readAllBytes();
        }
        for (int i = 0; i < filters.size() && filters.get(i) instanceof COSName filter; i++) {
            ByteArrayOutputStream out = new Counted();
            FilterFactory.INSTANCE.getFilter(filter).decode(new ByteArrayInputStream(bytes), out, stream, i);
            bytes = out.toByteArray();
        }
    }

    private final class Counted extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int value) {
            count(1);
            super.write(value);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            count(length);
            super.write(bytes, offset, length);
        }

        private void count(int more) {
            unpacked += more;
            if (unpacked > limit) {
                throw FileFault.UNPACKS_TOO_LARGE.refuse(limit);
            }
        }
    }
}
