package org.unseen.formats.internal.grid;

import java.math.BigDecimal;
import org.unseen.Tally;
import org.unseen.formats.internal.Wording;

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

    public static boolean isPresenceMark(String text) {
        return text.length() == 1 && "xX+✓✔".contains(text);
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

    /** Why the cell, which is the subject and reads as the text, cannot be used, and what to do. */
    public String complaintAbout(String subject, String text) {
        return complaintAbout(subject, text, 0);
    }

    /** The same, for a cell of a sample with the given total. */
    public String complaintAbout(String subject, String text, double total) {
        boolean addsUpToAWhole = Math.abs(total - 1) < 0.02 || Math.abs(total - 100) < 2;
        return subject + " is " + Wording.quote(text) + ", "
                + switch (kind) {
                    case FRACTION ->
                        addsUpToAWhole
                                ? "and the sample looks like proportions or percentages. Give raw counts: the estimates"
                                        + " rest on the species seen exactly once or twice."
                                : "which is not a whole number. Give raw counts, not cover or normalised values.";
                    case NEGATIVE -> "which is negative. Write a count of 0 or more.";
                    case TOO_LARGE ->
                        "which is above 2^53, the largest count that stays exact. Check that it is a count.";
                    case AMBIGUOUS ->
                        "in which the mark may be decimal or may group thousands. Save the counts without either.";
                    case EMPTY, MISSING, COUNT, TEXT ->
                        isPresenceMark(text)
                                ? "which is not a number. Write 1 where a species was present."
                                : "which is not a number. Correct the cell.";
                };
    }
}
