package org.muster.storage.accounts;

import org.jspecify.annotations.Nullable;

/** New values for some of an account's fields. A null leaves its field alone, so racing changes do not undo each other. */
public record AccountChange(
        @Nullable String name,
        @Nullable String passwordHash,
        @Nullable Boolean administrator,
        @Nullable Boolean disabled) {}
