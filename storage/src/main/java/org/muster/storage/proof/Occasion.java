package org.muster.storage.proof;

import java.util.Arrays;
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

    public static Occasion spelt(String spelling) {
        return Arrays.stream(values())
                .filter(occasion -> occasion.toString().equals(spelling))
                .findFirst()
                .orElseThrow(() -> new StorageException("A checkpoint has the unknown occasion " + spelling + "."));
    }

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
