package org.muster.domain.incident.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.period.planning.CreateAssignmentList;

class PermissionsTest {
    private static final CreateAssignmentList CREATE = new CreateAssignmentList(PERIOD, "a", null, "A", null, null);

    private final Story story = Story.of(Form.FEMA);

    @ParameterizedTest
    @EnumSource(names = {"AUDITOR", "DOCL", "SUPERVISOR"})
    void readers_cannot_edit(Role role) {
        assertThat(story.refusal(role, CREATE).code()).isEqualTo("forbidden");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"AUDITOR", "DOCL", "SUPERVISOR"},
            mode = EnumSource.Mode.EXCLUDE)
    void chiefs_and_planners_can_edit(Role role) {
        assertThat(story.send(role, CREATE)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"IC", "PSC"},
            mode = EnumSource.Mode.EXCLUDE)
    void only_the_commander_and_the_planning_chief_give_roles(Role role) {
        assertThat(story.refusal(role, new AssignRole("kim", Role.IC)).code()).isEqualTo("forbidden");
        assertThat(story.refusal(role, new RevokeRole("ic", Role.IC)).code()).isEqualTo("forbidden");
    }

    @Test
    void an_administrator_edits_and_signs_only_through_a_role() {
        assertThat(Story.refusalOf(() -> story.send(Story.ADMIN, CREATE)).code())
                .isEqualTo("forbidden");
    }

    @Test
    void someone_whose_last_role_is_gone_is_a_stranger_again() {
        story.send(Role.PSC, new RevokeRole("resl", Role.RESL));

        assertThat(story.refusal(Role.RESL, CREATE).code()).isEqualTo("no-such-incident");
    }

    @Test
    void only_an_administrator_opens_an_incident_and_only_once_in_a_named_zone() {
        OpenIncident open = new OpenIncident("Cedar", "America/Denver", Form.FEMA, null);

        assertThat(story.refusal(Role.IC, open).code()).isEqualTo("forbidden");
        assertThat(Story.refusalOf(() -> story.send(Story.ADMIN, open)).code()).isEqualTo("id-taken");
        assertThat(Story.refusalOf(() ->
                                new Story().send(Story.ADMIN, new OpenIncident("Cedar", "-06:00", Form.FEMA, null)))
                        .code())
                .isEqualTo("invalid-time-zone");
    }

    @Test
    void a_role_goes_only_to_an_account_that_exists() {
        assertThat(story.refusal(Role.IC, new AssignRole("nobody", Role.RESL)).code())
                .isEqualTo("no-such-user");
    }
}
