package org.unseen.internal;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** How results are spelt for programs, so that the command line and Spark agree. */
public final class Fields {
    private Fields() {}

    /** A constant as users type it: NOT_ESTIMABLE is not-estimable. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** All the digits, in any locale. */
    public static String exact(double figure) {
        if (Double.isInfinite(figure)) {
            return figure > 0 ? "Inf" : "-Inf";
        }
        return figure == Math.rint(figure) && Math.abs(figure) < 1e18
                ? Long.toString((long) figure)
                : Double.toString(figure);
    }

    /** Terms of the form {@code key=value}, joined by semicolons. */
    public static String details(Map<String, Double> figures) {
        StringJoiner terms = new StringJoiner(";");
        figures.forEach((name, figure) -> terms.add(name + "=" + exact(figure)));
        return terms.toString();
    }
}
