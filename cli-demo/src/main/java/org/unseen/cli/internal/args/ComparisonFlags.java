package org.unseen.cli.internal.args;

import java.util.Optional;
import java.util.OptionalDouble;

/** Where on their curves samples are compared. */
public final class ComparisonFlags {
    public static final Flag<Double> COVERAGE = Flag.number(
            "--coverage",
            "C",
            coverage -> coverage > 0 && coverage <= 1,
            "a number above 0 and at most 1, such as 0.95",
            "Compare at this coverage (default: the least that any sample reaches at twice its effort).");

    /** Its value is empty for {@code min}. */
    public static final Flag<OptionalDouble> AT = Flag.of(
            "--at",
            "EFFORT",
            "Compare at this effort instead; 'min' is the smallest sample's, and 'inf' the asymptote.",
            text -> text.equalsIgnoreCase("min")
                    ? Optional.of(OptionalDouble.empty())
                    : Flags.AT.parser().apply(text).map(OptionalDouble::of),
            "one effort of at least 1, min or inf");

    private ComparisonFlags() {}
}
