package org.muster.domain.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.muster.domain.comment.commenting.AddComment;
import org.muster.domain.comment.commenting.AnswerComment;
import org.muster.domain.comment.commenting.ReopenComment;
import org.muster.domain.comment.commenting.ResolveComment;
import org.muster.domain.decision.Command;
import org.muster.domain.incident.closing.CloseIncident;
import org.muster.domain.incident.closing.ReopenIncident;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.ChangeIncident;
import org.muster.domain.incident.staffing.OpenIncident;
import org.muster.domain.incident.staffing.RevokeRole;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.approval.InitialAssignmentList;
import org.muster.domain.list.approval.RecordApproval;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.ReturnAssignmentList;
import org.muster.domain.list.approval.SignAssignmentLists;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.board.PlaceResources;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.AssignResource;
import org.muster.domain.list.editing.ChangeAttachmentText;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ChangeSpecialInstructions;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.CopyChannels;
import org.muster.domain.list.editing.CopyText;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.PickChannel;
import org.muster.domain.list.editing.PickResource;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.list.editing.RemoveRow;
import org.muster.domain.list.editing.ReorderRow;
import org.muster.domain.list.editing.RestoreRow;
import org.muster.domain.list.receipts.AcknowledgeRevision;
import org.muster.domain.list.receipts.RecordReceipt;
import org.muster.domain.list.receipts.RetractReceipt;
import org.muster.domain.period.planning.ChangeObjectives;
import org.muster.domain.period.planning.ChangeOperationalPeriod;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.period.planning.OpenOperationalPeriod;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.period.sharing.ChangeSharedFact;
import org.muster.domain.period.sharing.RemoveSharedFact;
import org.muster.domain.period.sharing.UpdateFromSources;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.radio.channels.ChangeChannel;
import org.muster.domain.radio.channels.RemoveChannel;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.roster.checkin.SetResourceStatus;
import org.muster.domain.worksheet.tactics.ApplyWorksheet;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCategory;
import org.muster.domain.worksheet.tactics.ChangeWorksheetCell;
import org.muster.domain.worksheet.tactics.RemoveWorksheetLine;

/** The commands that a client can send. A new command is a record and a line here. */
public final class CommandTypes {
    public static final List<Class<? extends Command>> ALL = List.of(
            OpenIncident.class,
            ChangeIncident.class,
            AssignRole.class,
            RevokeRole.class,
            CloseIncident.class,
            ReopenIncident.class,
            CheckInResource.class,
            ChangeRosterEntry.class,
            AddChannel.class,
            ChangeChannel.class,
            RemoveChannel.class,
            SetResourceStatus.class,
            OpenOperationalPeriod.class,
            ChangeOperationalPeriod.class,
            ChangeObjectives.class,
            AddSharedFact.class,
            ChangeSharedFact.class,
            RemoveSharedFact.class,
            UpdateFromSources.class,
            CreateAssignmentList.class,
            ChangeField.class,
            ChangeWorkAssignment.class,
            ChangeSpecialInstructions.class,
            ChangeAttachmentText.class,
            AssignResource.class,
            PickResource.class,
            PickChannel.class,
            MoveResource.class,
            ReleaseResource.class,
            PlaceResources.class,
            ChangeWorksheetCategory.class,
            ChangeWorksheetCell.class,
            RemoveWorksheetLine.class,
            ApplyWorksheet.class,
            AddRow.class,
            ChangeCell.class,
            ReorderRow.class,
            RemoveRow.class,
            RestoreRow.class,
            CopyText.class,
            CopyChannels.class,
            AddComment.class,
            AnswerComment.class,
            ResolveComment.class,
            ReopenComment.class,
            SubmitAssignmentList.class,
            InitialAssignmentList.class,
            ApproveAssignmentList.class,
            SignAssignmentLists.class,
            RecordApproval.class,
            AcknowledgeRevision.class,
            RecordReceipt.class,
            RetractReceipt.class,
            ReturnAssignmentList.class,
            DiscardCorrection.class,
            WithdrawAssignmentList.class,
            RestoreAssignmentList.class);

    private static final Map<String, Class<? extends Command>> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Class::getSimpleName, type -> type));

    private CommandTypes() {}

    public static Optional<Class<? extends Command>> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }
}
