package org.muster.app.large;

/** How big a made-up incident is, and its id. */
record Size(String id, int periods, int lists, int rows, int roster, int events) {
    static final Size USUAL = new Size("usual", 28, 10, 15, 200, 33_600);
    static final Size LARGE = new Size(
            LargeIncident.ID,
            LargeIncident.PERIODS,
            LargeIncident.LISTS,
            LargeIncident.ROWS,
            LargeIncident.ROSTER,
            LargeIncident.EVENTS);
}
