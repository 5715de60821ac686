package org.muster.query.wall;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.muster.domain.content.Content;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.board.RowCard;
import org.muster.query.wall.WallView.WallCard;

/** Masking is slow, and most of a period is the same from one picture to the next. State is immutable, so identity tells. */
final class Faces {
    private final Masking masking;
    private final Cache<Content, Face> lists =
            Caffeine.newBuilder().weakKeys().maximumSize(1_000).build();
    private final Cache<Row, WallCard> cards =
            Caffeine.newBuilder().weakKeys().maximumSize(20_000).build();

    Faces(Masking masking) {
        this.masking = masking;
    }

    Face of(Content content) {
        return lists.get(content, key -> Face.of(key, masking));
    }

    /** {@code entry} is the roster's, or else the row itself. */
    WallCard assigned(Row row, Row entry, boolean withStatus) {
        return card(row.id(), row, entry, withStatus);
    }

    /** It goes without its id, which an import may have made from its name. */
    WallCard unassigned(Row entry) {
        return card("", entry, entry, true);
    }

    String name(Row row) {
        return card(row).identifier();
    }

    private WallCard card(String id, Row row, Row entry, boolean withStatus) {
        WallCard own = card(row);
        return new WallCard(
                id,
                own.requestNumber(),
                own.identifier(),
                own.detail(),
                own.persons(),
                card(entry).kind(),
                withStatus ? entry.get(Column.STATUS) : "",
                own.shared(),
                own.placeholder());
    }

    private WallCard card(Row resource) {
        return cards.get(resource, row -> {
            RowCard card = RowCard.of(row);
            return new WallCard(
                    card.row(),
                    masking.of(card.requestNumber()),
                    masking.of(card.identifier()),
                    masking.of(card.placeholder() ? card.notes() : card.leader()),
                    card.persons(),
                    card.card(),
                    "",
                    card.shared(),
                    card.placeholder());
        });
    }
}
