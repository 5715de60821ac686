package org.muster.app.demo;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;

/** Places the story around the present. Periods run from 0600 to 0600, and period 0 is the one that is running. */
record Timetable(ZonedDateTime now) {
    private static final LocalTime BRIEFING = LocalTime.of(6, 0);

    LocalDate today() {
        return now.toLocalDate().minusDays(now.toLocalTime().isBefore(BRIEFING) ? 1 : 0);
    }

    Instant start(int period) {
        return today().plusDays(period).atTime(BRIEFING).atZone(now.getZone()).toInstant();
    }

    Instant before(int period, int minutes) {
        return start(period).minus(Duration.ofMinutes(minutes));
    }

    /** 2200 on the evening before, unless that would leave the visitor less than an hour. */
    Instant deadline(int period) {
        Instant usual = before(period, 8 * 60);
        Instant extended = now.plusHours(2).truncatedTo(ChronoUnit.HOURS).toInstant();
        return period < 1 ? usual : Collections.min(List.of(start(period), Collections.max(List.of(usual, extended))));
    }

    /** Work on the next plan began an hour ago, but not before this morning's corrections were done. */
    Instant planningBegan() {
        return Collections.max(List.of(now.minusHours(1).toInstant(), before(0, 20)));
    }
}
