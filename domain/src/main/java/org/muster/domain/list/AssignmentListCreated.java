package org.muster.domain.list;

import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.log.Event;

/** A list's first event. {@code carriedFrom} is the period that its content was copied from. */
public record AssignmentListCreated(
        Content content, @Nullable String carriedFrom) implements Event {}
