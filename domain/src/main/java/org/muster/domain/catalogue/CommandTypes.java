package org.muster.domain.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.muster.domain.approval.ApproveAssignmentList;
import org.muster.domain.approval.DiscardCorrection;
import org.muster.domain.approval.InitialAssignmentList;
import org.muster.domain.approval.RecordApproval;
import org.muster.domain.approval.RestoreAssignmentList;
import org.muster.domain.approval.ReturnAssignmentList;
import org.muster.domain.approval.SignAssignmentLists;
import org.muster.domain.approval.SubmitAssignmentList;
import org.muster.domain.approval.WithdrawAssignmentList;
import org.muster.domain.board.PlaceResources;
import org.muster.domain.channels.AddChannel;
import org.muster.domain.channels.ChangeChannel;
import org.muster.domain.channels.RemoveChannel;
import org.muster.domain.checkin.ChangeRosterEntry;
import org.muster.domain.checkin.CheckInResource;
import org.muster.domain.checkin.SetResourceStatus;
import org.muster.domain.closing.CloseIncident;
import org.muster.domain.closing.ReopenIncident;
import org.muster.domain.commenting.AddComment;
import org.muster.domain.commenting.AnswerComment;
import org.muster.domain.commenting.ReopenComment;
import org.muster.domain.commenting.ResolveComment;
import org.muster.domain.decision.Command;
import org.muster.domain.editing.AddRow;
import org.muster.domain.editing.AssignResource;
import org.muster.domain.editing.ChangeAttachmentText;
import org.muster.domain.editing.ChangeCell;
import org.muster.domain.editing.ChangeField;
import org.muster.domain.editing.ChangeSpecialInstructions;
import org.muster.domain.editing.ChangeWorkAssignment;
import org.muster.domain.editing.CopyChannels;
import org.muster.domain.editing.CopyText;
import org.muster.domain.editing.MoveResource;
import org.muster.domain.editing.PickChannel;
import org.muster.domain.editing.PickResource;
import org.muster.domain.editing.ReleaseResource;
import org.muster.domain.editing.RemoveRow;
import org.muster.domain.editing.ReorderRow;
import org.muster.domain.editing.RestoreRow;
import org.muster.domain.planning.ChangeObjectives;
import org.muster.domain.planning.ChangeOperationalPeriod;
import org.muster.domain.planning.CreateAssignmentList;
import org.muster.domain.planning.OpenOperationalPeriod;
import org.muster.domain.receipts.AcknowledgeRevision;
import org.muster.domain.receipts.RecordReceipt;
import org.muster.domain.receipts.RetractReceipt;
import org.muster.domain.sharing.AddSharedFact;
import org.muster.domain.sharing.ChangeSharedFact;
import org.muster.domain.sharing.RemoveSharedFact;
import org.muster.domain.sharing.UpdateFromSources;
import org.muster.domain.staffing.AssignRole;
import org.muster.domain.staffing.ChangeIncident;
import org.muster.domain.staffing.OpenIncident;
import org.muster.domain.staffing.RevokeRole;
import org.muster.domain.tactics.ApplyWorksheet;
import org.muster.domain.tactics.ChangeWorksheetCategory;
import org.muster.domain.tactics.ChangeWorksheetCell;
import org.muster.domain.tactics.RemoveWorksheetLine;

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
