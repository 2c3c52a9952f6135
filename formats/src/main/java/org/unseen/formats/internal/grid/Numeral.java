package org.unseen.formats.internal.grid;

import java.math.BigDecimal;
import org.unseen.Tally;

/**
 * What stands where a count should.
 *
 * @param value 0 unless it is a count or a fraction
 */
public record Numeral(Kind kind, double value) {
    static final Numeral EMPTY = new Numeral(Kind.EMPTY, 0);
    static final Numeral MISSING = new Numeral(Kind.MISSING, 0);
    static final Numeral AMBIGUOUS = new Numeral(Kind.AMBIGUOUS, 0);
    static final Numeral TEXT = new Numeral(Kind.TEXT, 0);

    /** The kinds of cell. */
    public enum Kind {
        EMPTY,
        /** NA and the like. */
        MISSING,
        COUNT,
        FRACTION,
        NEGATIVE,
        TOO_LARGE,
        /** A number such as 1.200, whose mark may be decimal or may group thousands. */
        AMBIGUOUS,
        TEXT
    }

    public static Numeral of(BigDecimal number) {
        if (number.compareTo(BigDecimal.valueOf(Tally.MAX_TOTAL)) > 0) {
            return new Numeral(Kind.TOO_LARGE, 0);
        }
        if (number.signum() < 0) {
            return new Numeral(Kind.NEGATIVE, 0);
        }
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        return new Numeral(whole ? Kind.COUNT : Kind.FRACTION, number.doubleValue());
    }

    public static Numeral of(double number) {
        return Double.isFinite(number) ? of(new BigDecimal(number)) : TEXT;
    }

    public boolean isNumber() {
        return kind != Kind.EMPTY && kind != Kind.MISSING && kind != Kind.TEXT;
    }

    public boolean isUsable(boolean allowFractions) {
        return switch (kind) {
            case EMPTY, MISSING, COUNT -> true;
            case FRACTION -> allowFractions;
            case NEGATIVE, TOO_LARGE, AMBIGUOUS, TEXT -> false;
        };
    }

    /** Why it cannot be used and what to do, to follow "which is". */
    public String complaint() {
        return switch (kind) {
            case FRACTION -> "not a whole number. Give raw counts, not proportions, cover or normalised values.";
            case NEGATIVE -> "negative. Correct it: a count is 0 or more.";
            case TOO_LARGE -> "above 2^53, the largest count that stays exact. Check that it is a count.";
            case AMBIGUOUS ->
                "ambiguous: the mark may be decimal or may group thousands. Save the counts without either.";
            case EMPTY, MISSING, COUNT, TEXT -> "not a number. Correct the cell.";
        };
    }
}
