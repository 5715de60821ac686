package org.muster.command.imports.channels;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.muster.command.imports.Wording;
import org.muster.command.imports.table.Field;
import org.muster.domain.table.Column;

/** What a column of a radio plan's sheet can be. Their headings are in headings.properties. */
enum ChannelField implements Field {
    ZONE(Column.ZONE),
    CHANNEL_NUMBER(Column.CHANNEL_NUMBER),
    FUNCTION(Column.FUNCTION),
    NAME(Column.NAME),
    ASSIGNMENT(Column.ASSIGNMENT),
    RX_FREQUENCY(Column.RX_FREQUENCY),
    RX_TONE(Column.RX_TONE),
    TX_FREQUENCY(Column.TX_FREQUENCY),
    TX_TONE(Column.TX_TONE),
    MODE(Column.MODE),
    REMARKS(Column.REMARKS),
    BANDWIDTH(Column.RX_FREQUENCY),
    /** From here on, CHIRP's: one frequency and the shift from it, and a choice among several tones. */
    FREQUENCY(Column.RX_FREQUENCY),
    DUPLEX(Column.TX_FREQUENCY),
    OFFSET(Column.TX_FREQUENCY),
    TONE(Column.TX_TONE),
    REPEATER_TONE(Column.TX_TONE),
    SQUELCH_TONE(Column.RX_TONE),
    DCS_CODE(Column.TX_TONE),
    RX_DCS_CODE(Column.RX_TONE),
    DCS_POLARITY(Column.TX_TONE),
    CROSS_MODE(Column.TX_TONE),
    /** Gives a roster away, whose Name column would otherwise pass for channels. */
    RESOURCE(Column.RESOURCE);

    /** The columns of the ICS 205, which the plan takes as they are. */
    static final Set<ChannelField> OF_THE_FORM = Collections.unmodifiableSet(EnumSet.range(ZONE, REMARKS));

    private final Column feeds;

    ChannelField(Column feeds) {
        this.feeds = feeds;
    }

    Column feeds() {
        return feeds;
    }

    @Override
    public String column() {
        return feeds.toString();
    }

    @Override
    public String tidy(String cell) {
        return switch (this) {
            case REMARKS -> Wording.tidyLines(cell);
            case FUNCTION, NAME, ASSIGNMENT -> Wording.tidy(cell);
            default -> Wording.tidyNumber(cell);
        };
    }
}
