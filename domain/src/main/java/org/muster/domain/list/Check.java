package org.muster.domain.list;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Something wrong with a list, and where. A blocking check stops signing; any other is advice to the signer. */
public record Check(String code, boolean blocking, String field, Map<String, String> args) {
    public Check {
        args = Collections.unmodifiableMap(new TreeMap<>(args));
    }
}
