package org.muster.domain;

import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.Map;
import org.muster.domain.access.Role;
import org.muster.domain.comment.Block;
import org.muster.domain.comment.commenting.AddComment;
import org.muster.domain.comment.commenting.AnswerComment;
import org.muster.domain.comment.commenting.ReopenComment;
import org.muster.domain.comment.commenting.ResolveComment;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentEvent.IncidentImported;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.incident.closing.CloseIncident;
import org.muster.domain.incident.closing.ReopenIncident;
import org.muster.domain.incident.staffing.ChangeIncident;
import org.muster.domain.incident.staffing.RevokeRole;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.Recording;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.approval.InitialAssignmentList;
import org.muster.domain.list.approval.RecordApproval;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.ReturnAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.ReorderRow;
import org.muster.domain.list.importing.FiledList;
import org.muster.domain.list.importing.ImportLists;
import org.muster.domain.list.receipts.AcknowledgeRevision;
import org.muster.domain.list.receipts.RecordReceipt;
import org.muster.domain.list.receipts.RetractReceipt;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.planning.ChangeObjectives;
import org.muster.domain.period.planning.ChangeOperationalPeriod;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.period.sharing.ChangeSharedFact;
import org.muster.domain.period.sharing.RemoveSharedFact;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.radio.channels.ChangeChannel;
import org.muster.domain.radio.channels.RemoveChannel;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCategory;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCell;
import org.muster.domain.worksheet.tactics.RemoveWorksheetLine;

/** A short story in which every type of event occurs. */
public final class EveryEvent {
    private EveryEvent() {}

    public static Story story() {
        Story story = Story.of(Form.FEMA);
        story.send(Role.IC, new RevokeRole("coml", Role.COML));
        story.plan(new ChangeIncident(IncidentField.NAME, "Cedar Fire", "Cañon \"Cedar\" Fire"));
        Schedule schedule = story.period().schedule();
        story.plan(new ChangeOperationalPeriod(
                PERIOD,
                schedule,
                new Schedule(
                        "Day 1", schedule.from(), schedule.to(), schedule.from().minusSeconds(3600))));
        story.plan(new CheckInResource("e12", Map.of(Column.IDENTIFIER, "Engine 12", Column.REQUEST_NUMBER, "E-12")));
        story.plan(new ChangeRosterEntry("e12", Column.PERSONS, "", "4"));
        story.plan((RosterCommand) (roster, context) -> List.of(new RosterImported(
                "crews.csv", List.of(new Row("c1", Map.of(Column.IDENTIFIER, "Ridge IHC"))))));
        story.draft("a", "dozer");
        story.draft("b");
        story.type("b", "\nMop up 🔥");
        story.plan(new AssignResource(PERIOD, "a", "engine", "e12", null, null, null, null, null, null, null));
        story.plan(new ChangeField(PERIOD, "a", Field.BRANCH, "", "I"));
        story.plan(new ChangeCell(PERIOD, "a", Table.RESOURCES, "engine", Column.LEADER, "", "Ríos"));
        story.plan(new ReorderRow(PERIOD, "a", Table.RESOURCES, "engine", "dozer"));
        story.submit("a");
        story.send(Role.PSC, new InitialAssignmentList(PERIOD, "a", story.version("a"), null));
        story.send(Role.IC, new ReturnAssignmentList(PERIOD, "a", "Name a lookout."));
        story.approve("a");
        story.approve("b");
        story.plan(new MoveResource(PERIOD, "a", "dozer", "b", null));
        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "b", "Merged with A."));
        story.send(Role.IC, new RestoreAssignmentList(PERIOD, "b"));
        story.plan(new ChangeObjectives(PERIOD, "", "Keep the fire east of Cedar Creek."));
        story.send(
                Role.DOCL,
                new RecordApproval(
                        PERIOD, "a", story.version("a"), Role.IC, "Sheriff Oakes", Recording.Means.RADIO, null, null));
        story.plan(new AddChannel("cmd", Map.of(Column.NAME, "Cedar Repeater", Column.RX_FREQUENCY, "170.9750")));
        story.plan(new ChangeChannel("cmd", Column.TX_FREQUENCY, "", "168.7000"));
        story.plan(new RemoveChannel("cmd"));
        story.plan((RadioCommand) (plan, context) -> List.of(new RadioEvent.ChannelsImported(
                "ics205.csv", List.of(new Row("tac2", Map.of(Column.NAME, "Tac 2"))))));
        story.plan(new AddSharedFact(PERIOD, "snags", Table.PARAGRAPHS, Map.of(Column.TITLE, "Safety")));
        story.plan(new ChangeSharedFact(PERIOD, "snags", Column.TEXT, "", "Post lookouts."));
        story.plan(new RemoveSharedFact(PERIOD, "snags"));
        story.plan(new MoveResource(PERIOD, "a", "engine", "b", null));
        story.approve("a");
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "b", null));
        story.plan(new AddComment(PERIOD, "a", "c1", Block.WORK_ASSIGNMENT, "Who is the lookout?"));
        story.send(Role.OSC, new AnswerComment(PERIOD, "a", "c1", "Ríos."));
        story.plan(new ResolveComment(PERIOD, "a", "c1"));
        story.plan(new ReopenComment(PERIOD, "a", "c1"));
        story.send(Role.SUPERVISOR, new AcknowledgeRevision(PERIOD, "a", 1));
        story.plan(new RecordReceipt(PERIOD, "a", 1, Receipt.Means.RADIO, "Lee Tanaka", null));
        story.plan(new RetractReceipt(PERIOD, "a", story.log().size()));
        story.plan(
                new ChangeWorksheetCategory(PERIOD, "crews", null, new Category("Crews", ResourceKind.CREW, "CRW1")));
        story.plan(new ChangeWorksheetCell(PERIOD, "a", LineField.REQUIRED, "crews", "", "2"));
        story.plan(new ChangeWorksheetCell(PERIOD, "c", LineField.DIVISION, null, "", "C"));
        story.plan(new RemoveWorksheetLine(PERIOD, "c"));
        story.plan(
                new OpenOperationalPeriod("day9", schedule.to(), schedule.to().plusSeconds(3600), null, null, PERIOD));
        story.plan(new ImportLists(
                PERIOD,
                "division-k.pdf",
                List.of(new FiledList("", Content.blank().with(Field.DIVISION, "K"), false))));
        return ended(story);
    }

    /** These come last, since an import ends every role. */
    private static Story ended(Story story) {
        story.send(Role.DOCL, new CloseIncident("Demobilised."));
        story.send(Role.DOCL, new ReopenIncident("A late cost claim."));
        story.plan((IncidentCommand) (incident, context) -> new IncidentImported("5e".repeat(32), Story.START));
        return story;
    }
}
