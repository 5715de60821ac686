package org.muster.storage.proof;

import org.muster.domain.naming.Spelling;
import org.muster.storage.StorageException;

/** Why a checkpoint was signed. */
public enum Occasion {
    APPROVAL,
    INTERVAL,
    EXPORT,
    CLOSING,
    /** The log up to here came in an archive that passed its check. */
    IMPORT;

    private final String spelling = Spelling.camel(name());

    public static Occasion spelt(String spelling) {
        for (Occasion occasion : values()) {
            if (occasion.spelling.equals(spelling)) {
                return occasion;
            }
        }
        throw new StorageException("A checkpoint has the unknown occasion " + spelling + ".");
    }

    @Override
    public String toString() {
        return spelling;
    }
}
