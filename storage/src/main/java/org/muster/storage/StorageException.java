package org.muster.storage;

/** The database cannot be used, for now or at all. The message is one plain sentence for an operator. */
public final class StorageException extends RuntimeException {
    public StorageException(String message) {
        super(message);
    }

    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }
}
