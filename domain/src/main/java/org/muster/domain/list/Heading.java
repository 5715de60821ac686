package org.muster.domain.list;

import java.time.Instant;

/** Blocks 1 and 2. A submission freezes them, so a signed sheet never changes behind its signer's back. */
public record Heading(String incidentName, String incidentNumber, String timeZone, Instant from, Instant to) {}
