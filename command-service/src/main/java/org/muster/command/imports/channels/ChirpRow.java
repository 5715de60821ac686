package org.muster.command.imports.channels;

import static org.muster.command.imports.channels.ChannelField.CROSS_MODE;
import static org.muster.command.imports.channels.ChannelField.DCS_CODE;
import static org.muster.command.imports.channels.ChannelField.DCS_POLARITY;
import static org.muster.command.imports.channels.ChannelField.DUPLEX;
import static org.muster.command.imports.channels.ChannelField.FREQUENCY;
import static org.muster.command.imports.channels.ChannelField.OFFSET;
import static org.muster.command.imports.channels.ChannelField.REPEATER_TONE;
import static org.muster.command.imports.channels.ChannelField.RX_DCS_CODE;
import static org.muster.command.imports.channels.ChannelField.SQUELCH_TONE;
import static org.muster.command.imports.channels.ChannelField.TONE;

import java.math.BigDecimal;
import java.util.Locale;
import org.muster.command.imports.table.GridRow;
import org.muster.domain.radio.channels.Tuning;
import org.muster.domain.table.Column;

/** Works out both directions of a channel from a row as CHIRP writes it, in which most cells are only fillers. */
record ChirpRow(GridRow<ChannelField> row) {
    /** A cell from which no setting follows. A channel with a guess in it would be worse than none. */
    static final class Untunable extends Exception {
        private static final long serialVersionUID = 1;

        private final ChannelField field;

        Untunable(ChannelField field) {
            super(field.name(), null, false, false);
            this.field = field;
        }

        ChannelField field() {
            return field;
        }
    }

    private static final int TX = 0;
    private static final int RX = 1;

    String rxFrequency() throws Untunable {
        return Tuning.frequency(megahertz(FREQUENCY));
    }

    String txFrequency() throws Untunable {
        return switch (word(DUPLEX)) {
            case "" -> rxFrequency();
            case "off" -> "";
            case "split" -> above0(megahertz(OFFSET));
            case "+" -> above0(megahertz(FREQUENCY).add(megahertz(OFFSET)));
            case "-" -> above0(megahertz(FREQUENCY).subtract(megahertz(OFFSET)));
            default -> throw new Untunable(DUPLEX);
        };
    }

    /** For a list without Duplex, whose offset must then have its own sign. */
    String shiftedBySign() throws Untunable {
        String offset = word(OFFSET);
        if (!offset.startsWith("+") && !offset.startsWith("-")) {
            throw new Untunable(OFFSET);
        }
        BigDecimal shift = Tuning.megahertz(offset.substring(1).strip()).orElseThrow(() -> new Untunable(OFFSET));
        return above0(megahertz(FREQUENCY).add(offset.startsWith("-") ? shift.negate() : shift));
    }

    String txTone() throws Untunable {
        return switch (word(TONE)) {
            case "" -> "";
            case "tone" -> tone(REPEATER_TONE);
            case "tsql" -> tone(SQUELCH_TONE);
            case "dtcs" -> code(DCS_CODE, TX);
            case "cross" -> crossed(TX, REPEATER_TONE, DCS_CODE);
            default -> throw new Untunable(TONE);
        };
    }

    String rxTone() throws Untunable {
        return switch (word(TONE)) {
            case "tsql" -> tone(SQUELCH_TONE);
            case "dtcs" -> code(DCS_CODE, RX);
            case "cross" -> crossed(RX, SQUELCH_TONE, RX_DCS_CODE);
            default -> "";
        };
    }

    /** CrossMode is written like {@code Tone->DTCS}. Without it, CHIRP takes {@code Tone->Tone}. */
    private String crossed(int side, ChannelField tone, ChannelField code) throws Untunable {
        String[] sides = (word(CROSS_MODE).isEmpty() ? "tone->tone" : word(CROSS_MODE)).split("->", -1);
        return switch (sides.length == 2 ? sides[side].strip() : "?") {
            case "" -> "";
            case "tone" -> tone(tone);
            case "dtcs" -> code(code, side);
            default -> throw new Untunable(CROSS_MODE);
        };
    }

    private String tone(ChannelField field) throws Untunable {
        if (!row.get(field).matches("[0-9]{2,3}([.,][0-9]+)?")) {
            throw new Untunable(field);
        }
        return Tuning.spelt(Column.TX_TONE, row.get(field));
    }

    /** A spreadsheet drops the zero of 023. A code of reversed polarity is written with an I, for inverted. */
    private String code(ChannelField field, int side) throws Untunable {
        String digits = row.get(field).replaceFirst("[.,]0+$", "");
        if (!digits.matches("[0-7]{1,3}")) {
            throw new Untunable(field);
        }
        return "D" + "0".repeat(3 - digits.length()) + digits
                + (word(DCS_POLARITY).startsWith("r", side) ? "I" : "");
    }

    private BigDecimal megahertz(ChannelField field) throws Untunable {
        return Tuning.megahertz(row.get(field)).orElseThrow(() -> new Untunable(field));
    }

    private static String above0(BigDecimal megahertz) throws Untunable {
        if (megahertz.signum() <= 0) {
            throw new Untunable(OFFSET);
        }
        return Tuning.frequency(megahertz);
    }

    private String word(ChannelField field) {
        return row.get(field).toLowerCase(Locale.ROOT).replace('−', '-');
    }
}
