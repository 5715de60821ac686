package org.muster.storage.archive;

import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;

/** The names of an archive's files. */
public final class Layout {
    public static final String EVENTS = "events.jsonl";
    public static final String CHECKPOINTS = "checkpoints.jsonl";
    public static final String HISTORY = "history.csv";
    public static final String INDEX = "index.html";
    public static final String PUBLIC_KEY = "public-key.pem";
    public static final String MANIFEST = "manifest.json";
    public static final String SIGNATURE = "manifest.sig";

    private Layout() {}

    /** It starts with the position that the sheet prints, which also keeps it unique on a disk that ignores case. */
    public static String revision(long position, String period, String list, int revision) {
        return revisionPrefix(position) + period + "-" + list + "-r" + revision + ".pdf";
    }

    /** The same, for a {@link RevisionIssued}. */
    public static String revision(Recorded approval) {
        Subject list = approval.subject();
        return revision(
                approval.position(),
                String.valueOf(list.period()),
                String.valueOf(list.list()),
                ((RevisionIssued) approval.event()).revision());
    }

    static String revisionPrefix(long position) {
        return "revisions/" + position + "-";
    }
}
