package org.muster.query.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.INCIDENT;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.receipts.RecordReceipt;
import org.muster.domain.list.receipts.RetractReceipt;
import org.muster.query.Audit;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Lists;
import org.muster.query.wall.Happening.What;

class LatestTest extends Audit {
    private final Latest latest = new Latest(false);

    @Test
    void a_retracted_receipt_leaves_the_wall() {
        story.draft("a");
        story.approve("a");
        passOn(1);
        assertThat(shown()).containsExactly(What.RECEIVED, What.ISSUED);

        story.plan(new RetractReceipt(
                PERIOD, "a", story.list("a").receipts().get(0).position()));

        assertThat(shown()).containsExactly(What.ISSUED);
    }

    @Test
    void a_superseded_revision_that_arrives_late_is_not_told_as_received() {
        story.draft("a");
        story.approve("a");
        story.type("a", " Watch for snags.");
        story.approve("a");

        passOn(1);

        assertThat(shown()).containsExactly(What.ISSUED, What.ISSUED);
    }

    private void passOn(int revision) {
        story.plan(new RecordReceipt(PERIOD, "a", revision, Receipt.Means.HAND, "Cy Day", null));
    }

    private List<What> shown() {
        record();
        Moments moments = new Moments(log, projections);
        return latest.at(moments.now(INCIDENT, PERIOD), log, new Lists(gate, moments, log)).stream()
                .map(Latest.Item::what)
                .toList();
    }
}
