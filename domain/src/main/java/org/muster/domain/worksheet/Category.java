package org.muster.domain.worksheet;

import org.jspecify.annotations.Nullable;
import org.muster.domain.roster.ResourceKind;

/**
 * A column of the worksheet, such as "Type 1 crews".
 *
 * @param kind the kind of resource that counts in it, or null for any
 * @param types item codes or words of a name, between commas, of which a resource must have one; or nothing
 */
public record Category(String name, @Nullable ResourceKind kind, String types) {
    @Override
    public String toString() {
        return name;
    }
}
