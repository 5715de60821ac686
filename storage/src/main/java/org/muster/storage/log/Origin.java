package org.muster.storage.log;

/** The command that an event came from. The digest of its body tells a resend from another command with the same id. */
public record Origin(String commandId, String digest) {
    /** 128 bits of a hash, in hex. */
    public static final int DIGEST_LENGTH = 32;
}
