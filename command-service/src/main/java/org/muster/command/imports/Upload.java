package org.muster.command.imports;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Refused;

/** A file that was sent to be imported: within the limit, of a known kind, and decoded if it is text. */
public final class Upload {
    private final byte[] bytes;
    private final ImportLimits limits;
    private final FileKind kind;
    private final @Nullable DecodedText decoded;

    public Upload(byte[] bytes, ImportLimits limits) {
        limits.checkBytes(bytes.length);
        this.bytes = bytes;
        this.limits = limits;
        Optional<FileKind> signed = FileKind.bySignature(bytes);
        this.decoded = signed.isPresent() ? null : DecodedText.of(bytes);
        this.kind = decoded == null ? signed.orElseThrow() : FileKind.ofText(decoded.text());
    }

    public FileKind kind() {
        return kind;
    }

    public byte[] bytes() {
        return bytes;
    }

    public ImportLimits limits() {
        return limits;
    }

    /** The text of a file that is text. Any other is refused. */
    public String text() {
        if (decoded == null) {
            throw unsupported();
        }
        return decoded.text();
    }

    /** The encoding in which the text was read, or nothing for a file that is not text. */
    public String encoding() {
        return decoded == null ? "" : decoded.encoding().name();
    }

    public Refused unsupported() {
        return FileFault.UNSUPPORTED_FILE.refuse(kind);
    }
}
