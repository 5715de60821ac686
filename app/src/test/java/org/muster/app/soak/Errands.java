package org.muster.app.soak;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.muster.app.soak.model.Decision;
import org.muster.app.soak.model.Mirror;
import org.muster.app.soak.model.Staffer;
import org.muster.app.soak.random.Deck;
import org.muster.app.soak.random.Draw;
import org.muster.app.soak.random.RandomFile;
import org.muster.domain.decision.Command;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.incident.closing.ReopenIncident;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.SignAssignmentLists;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.board.PlaceResources;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.CopyText;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.receipts.AcknowledgeByLink;
import org.muster.domain.period.sharing.UpdateFromSources;
import org.muster.domain.worksheet.tactics.ApplyWorksheet;

/** Makes up one account's errands. Each is tried on the mirror first, or deep states would seldom be reached. */
final class Errands {
    private static final int TRIES = 8;

    /** Any edit voids a signature, so these come more often than the rest. */
    private static final List<Class<? extends Command>> ONWARD = List.of(
            ChangeWorkAssignment.class,
            SubmitAssignmentList.class,
            ApproveAssignmentList.class,
            SignAssignmentLists.class,
            RestoreAssignmentList.class);

    /** Each of these makes several events, which a kill could part. */
    private static final List<Class<? extends Command>> LARGE = List.of(
            MoveResource.class,
            PlaceResources.class,
            ApplyWorksheet.class,
            UpdateFromSources.class,
            CopyText.class,
            SignAssignmentLists.class);

    private final Workplace place;
    private final Staffer sender;
    private final Random random;

    Errands(Workplace place, Staffer sender, Random random) {
        this.place = place;
        this.sender = sender;
        this.random = random;
    }

    /** Now and then it is one that the server should refuse. */
    Errand next() {
        while (true) {
            Class<? extends Command> kind = kind();
            Optional<Errand> fit = fitting(kind);
            if (fit.isPresent() || random.nextInt(8) == 0) {
                return fit.orElseGet(() -> make(kind));
            }
        }
    }

    /** A carry forward among other commands of several events. */
    List<Errand.Plain> large() {
        List<Errand.Plain> errands = new ArrayList<>(List.of(plain(Deck.carryForward(draw()))));
        LARGE.forEach(kind -> fitting(kind).map(Errand.Plain.class::cast).ifPresent(errands::add));
        Collections.shuffle(errands, random);
        return errands;
    }

    Errand.Plain plain(Command command) {
        return new Errand.Plain(freshId(), sender, command, OptionalInt.empty());
    }

    private Class<? extends Command> kind() {
        List<Class<? extends Command>> wanted = switch (random.nextInt(6)) {
            case 0 -> ONWARD;
            case 1 -> place.tally().neverAccepted();
            case 2 -> place.mirror().state().incident().takesChanges() ? List.of() : List.of(ReopenIncident.class);
            default -> List.of();
        };
        List<Class<? extends Command>> kinds = wanted.isEmpty() ? Tally.KINDS : wanted;
        return kinds.get(random.nextInt(kinds.size()));
    }

    private Optional<Errand> fitting(Class<? extends Command> kind) {
        return Stream.generate(() -> make(kind)).limit(TRIES).filter(this::fits).findFirst();
    }

    private boolean fits(Errand errand) {
        Mirror mirror = place.mirror();
        return new Decision(
                        mirror,
                        mirror.state(),
                        place.cast(),
                        sender.caller(),
                        Instant.now(),
                        errand.unlessSignedAfter())
                .accepts(errand.command());
    }

    private Errand make(Class<? extends Command> kind) {
        Draw draw = draw();
        if (RandomFile.KINDS.contains(kind)) {
            String name = freshId();
            return new Errand.Upload(name, sender, RandomFile.of(kind, draw, name));
        }
        Command command = place.deck().make(kind, draw);
        if (command instanceof AcknowledgeByLink tap) {
            return new Errand.Tap(sender, tap);
        }
        return command instanceof PeriodCommand && random.nextBoolean()
                ? new Errand.Plain(freshId(), sender, command, OptionalInt.of(draw.version()))
                : plain(command);
    }

    private Draw draw() {
        return new Draw(random, place.mirror().state());
    }

    private String freshId() {
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }
}
