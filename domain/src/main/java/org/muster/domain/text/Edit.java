package org.muster.domain.text;

/** Puts {@code insert} in place of the UTF-16 units from {@code from} up to {@code to}. */
public record Edit(int from, int to, String insert) {
    int growth() {
        return insert.length() - (to - from);
    }
}
