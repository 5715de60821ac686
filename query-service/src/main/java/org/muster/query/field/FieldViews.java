package org.muster.query.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Heading;
import org.muster.domain.list.Revision;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.refusal.Reason;
import org.muster.query.masking.PhoneMask;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Lists;

/** Builds a field link's view from approved revisions alone. The caller has authorised it. */
public final class FieldViews {

    /** A phone shows the changes of each revision since the one on its sheet, as far back as these reach. */
    private static final int MOST_SHEETS = 6;

    private final Moments moments;
    private final Lists lists;

    public FieldViews(Moments moments, Lists lists) {
        this.moments = moments;
        this.lists = lists;
    }

    public FieldView of(String incident, String period, String id, boolean phones) {
        Moment moment = moments.now(incident, period);
        AssignmentList list = moment.period().list(id);
        Revision last = list.lastRevision().orElseThrow(() -> Reason.NO_SUCH_REVISION.refuse(1));
        Reader reader = new Reader(phones, Printed.of(last.content()));
        FieldView.Sheet inForce = reader.sheet(last, null);
        Location location = Location.of(inForce.content());
        boolean closed = !moment.incident().takesChanges();
        if (list.status() == Status.WITHDRAWN) {
            return new FieldView(
                    inForce.heading(), location, list.revision(), true, closed, List.of(), List.of(), List.of());
        }
        List<FieldView.Sheet> sheets = new ArrayList<>();
        Revision before = null;
        for (int number = Math.max(1, list.revision() - MOST_SHEETS + 1); number <= list.revision(); number++) {
            Revision revision = lists.revision(moment, list, number);
            sheets.add(0, reader.sheet(revision, before));
            before = revision;
        }
        List<FieldView.Got> receipts = list.receipts().stream()
                .filter(receipt -> receipt.revision() == list.revision())
                .map(receipt -> new FieldView.Got(receipt.means(), reader.text(receipt.name()), receipt.time()))
                .toList();
        return new FieldView(
                inForce.heading(),
                location,
                list.revision(),
                false,
                closed,
                sheets,
                Numbers.toCall(inForce.content()),
                receipts);
    }

    /** Someone who may or may not see phone numbers. Only the emergency lines still {@code inForce} are never masked. */
    private record Reader(boolean phones, Content inForce) {

        FieldView.Sheet sheet(Revision revision, @Nullable Revision before) {
            Content content = Printed.of(revision.content());
            Content shown = phones ? content : PhoneMask.apply(content, inForce);
            Heading heading = revision.heading();
            return new FieldView.Sheet(
                    revision.issue().revision(),
                    revision.issue().time(),
                    new Heading(
                            text(heading.incidentName()),
                            heading.incidentNumber(),
                            heading.timeZone(),
                            heading.from(),
                            heading.to()),
                    shown,
                    revision.signatures().stream()
                            .filter(signature -> signature.kind() == Signature.Kind.APPROVED)
                            .map(signature -> new FieldView.Approver(
                                    signature.role(), text(signature.by().name())))
                            .toList(),
                    phones || before == null
                            ? List.of()
                            : Numbers.changedUnseen(Printed.of(before.content()), content, shown));
        }

        String text(String typed) {
            return phones ? typed : PhoneMask.apply(typed);
        }
    }
}
