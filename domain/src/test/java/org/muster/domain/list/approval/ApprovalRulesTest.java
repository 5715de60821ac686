package org.muster.domain.list.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Command;
import org.muster.domain.form.Form;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Refused;

class ApprovalRulesTest {
    private static Story submitted(Form form) {
        Story story = Story.of(form);
        story.draft("a");
        story.submit("a");
        return story;
    }

    private static List<Role> whoMay(Form form, Function<Story, Command> command) {
        return Arrays.stream(Role.values())
                .filter(role -> {
                    Story story = submitted(form);
                    try {
                        return !story.send(role, command.apply(story)).isEmpty();
                    } catch (Refused refused) {
                        assertThat(refused.refusal().cause().kind()).isEqualTo(Cause.Kind.FORBIDDEN);
                        return false;
                    }
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "FEMA, [IC], '[PSC, OSC]'",
        "USCG, '[PSC, OSC, ISC]', []",
        "SCI_BR, [IC], '[PSC, OSC]'",
        "SCI_MX, '[DEPUTY_IC, IC]', '[PSC, OSC]'"
    })
    void just_the_roles_that_the_form_names_may_sign_it(Form form, String approvers, String initiallers) {
        assertThat(whoMay(form, story -> new ApproveAssignmentList(PERIOD, "a", story.version("a"), null, true)))
                .hasToString(approvers);
        assertThat(whoMay(form, story -> new InitialAssignmentList(PERIOD, "a", story.version("a"), null)))
                .hasToString(initiallers);
    }

    @ParameterizedTest
    @CsvSource({"PSC, OSC, APPROVED", "ISC, PSC, APPROVED", "OSC, ISC, SUBMITTED"})
    void the_coast_guard_form_takes_the_planning_chief_and_one_other_in_any_order(
            Role first, Role second, Status status) {
        Story story = submitted(Form.USCG);
        ApproveAssignmentList shown = story.approval("a");
        story.send(first, shown);
        assertThat(story.list("a").status()).isEqualTo(Status.SUBMITTED);
        story.send(second, shown);

        assertThat(story.list("a").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"FEMA, IC", "USCG, OSC", "SCI_BR, IC", "SCI_MX, IC"})
    void an_edit_between_two_signatures_voids_the_first_and_outdates_the_second(Form form, Role approver) {
        Story story = submitted(form);
        ApproveAssignmentList shown = story.approval("a");
        story.send(Role.PSC, form == Form.USCG ? shown : new InitialAssignmentList(PERIOD, "a", shown.version(), null));
        story.type("a", "!");
        story.submit("a");

        assertThat(story.refusal(approver, shown).code()).isEqualTo("stale-version");
        assertThat(story.list("a").signing().signatures()).map(Signature::role).containsExactly(Role.RESL);
    }

    @Test
    void one_account_with_two_signing_roles_signs_once_for_each() {
        Story story = submitted(Form.USCG);
        story.send(Role.PSC, new AssignRole("psc", Role.OSC));
        assertThat(story.refusal(Role.PSC, story.approval("a")).code()).isEqualTo("role-ambiguous");
        assertThat(story.refusal(Role.PSC, new ApproveAssignmentList(PERIOD, "a", 2, Role.ISC, null))
                        .code())
                .isEqualTo("not-a-signer");
        story.send(Role.PSC, new ApproveAssignmentList(PERIOD, "a", 2, Role.OSC, null));
        assertThat(story.list("a").status()).isEqualTo(Status.SUBMITTED);
        story.send(Role.PSC, story.approval("a"));

        assertThat(story.list("a").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_mexican_deputy_approves_only_by_stating_that_the_commander_is_absent() {
        Story story = submitted(Form.SCI_MX);
        assertThat(story.refusal(Role.DEPUTY_IC, story.approval("a")).code()).isEqualTo("commander-present");
        story.send(Role.DEPUTY_IC, new ApproveAssignmentList(PERIOD, "a", 2, null, true));

        assertThat(story.list("a").lastRevision().orElseThrow().signatures())
                .last()
                .returns(true, Signature::commanderAbsent);
    }
}
