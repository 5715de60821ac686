package org.muster.domain.incident.closing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.list.Recording;
import org.muster.domain.list.approval.RecordApproval;
import org.muster.domain.refusal.Refusal;

class ClosingTest {
    private final Story story = Story.of(Form.FEMA);

    @Test
    void only_the_documentation_unit_closes_and_reopens() {
        assertThat(story.refusal(Role.IC, new CloseIncident(null)).code()).isEqualTo("forbidden");
        story.send(Role.DOCL, new CloseIncident(null));

        assertThat(story.refusal(Role.AUDITOR, new ReopenIncident("Why not")).code())
                .isEqualTo("forbidden");
        assertThat(story.refusal(Role.DOCL, new ReopenIncident(" ")).code()).isEqualTo("empty-field");
    }

    @Test
    void a_closed_incident_takes_no_edit_and_no_signature_until_it_is_reopened() {
        story.draft("a");
        story.submit("a");
        story.send(Role.DOCL, new CloseIncident("Contained."));
        Command paper = new RecordApproval(
                Story.PERIOD, "a", story.version("a"), Role.IC, "Oakes", Recording.Means.PAPER, null, null);

        assertThat(List.of(
                        Story.refusalOf(() -> story.type("a", "More.")),
                        story.refusal(Role.IC, story.approval("a")),
                        story.refusal(Role.DOCL, paper),
                        story.refusal(Role.DOCL, new CloseIncident(null))))
                .map(Refusal::code)
                .containsOnly("incident-closed");
        assertThat(story.incident().permissionsOf(Story.caller(Role.RESL))).doesNotContain(Permission.EDIT);

        story.send(Role.DOCL, new ReopenIncident("It flared up."));
        story.send(Role.IC, story.approval("a"));
        assertThat(story.list("a").revision()).isOne();
    }

    @Test
    void an_auditor_can_be_let_in_after_closing() {
        story.send(Role.DOCL, new CloseIncident(null));
        story.send(Story.ADMIN, new AssignRole("inspector", Role.AUDITOR));

        assertThat(story.incident().permissionsOf(Story.caller("inspector"))).contains(Permission.READ);
    }

    @Test
    void a_stranger_does_not_learn_that_an_incident_is_closed() {
        story.send(Role.DOCL, new CloseIncident(null));

        assertThat(Story.refusalOf(() -> story.send(Story.caller("stranger"), new CloseIncident(null)))
                        .code())
                .isEqualTo("no-such-incident");
    }
}
