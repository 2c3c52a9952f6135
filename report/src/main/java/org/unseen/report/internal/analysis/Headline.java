package org.unseen.report.internal.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.internal.Notes;

/**
 * What the answer in words claims: that there are at least about so many species, and surely no fewer than a limit.
 *
 * @param bound the estimate that is quoted
 */
public record Headline(Results.Row bound, Optional<Limit> limit) {
    private static final String PROFILE = "profile";
    private static final String FOR_UNEQUAL_UNITS = "chao2-unequal";

    /** A lower limit in whole species, and the estimator that set it. */
    public record Limit(Results.Row source, double species) {}

    /**
     * Chao's limit is about as good as can be in a small sample, and the profile likelihood's in a large one, so the higher
     * is taken. Chao's is the two-sided one, which pays for that choice. docs/limits.md has how often it holds.
     */
    public static Optional<Headline> of(Results results, Confidence confidence) {
        return bound(results).map(bound -> {
            if (!(results.sample() instanceof SingleSample) || isNamed(bound, FOR_UNEQUAL_UNITS)) {
                return new Headline(bound, limit(bound, confidence.of(bound.estimate())));
            }
            Optional<Limit> own =
                    limit(bound, new Confidence(confidence.level(), isNamed(bound, PROFILE)).of(bound.estimate()));
            return results.find(PROFILE)
                    .filter(profile -> isSound(profile.estimate()))
                    .flatMap(profile -> limit(profile, profile.estimate().oneSidedInterval(confidence.level())))
                    .filter(higher -> own.isEmpty() || higher.species > own.get().species)
                    .map(higher -> new Headline(
                            higher.species >= bound.estimate().value() ? higher.source : bound, Optional.of(higher)))
                    .orElseGet(() -> new Headline(bound, own));
        });
    }

    /** The estimate in whole species. */
    public double species() {
        return Math.floor(asInTables(bound.estimate().value()) + 0.5);
    }

    /** The rows that are quoted. */
    public Stream<Results.Row> sources() {
        return Stream.concat(Stream.of(bound), limit.stream().map(Limit::source));
    }

    /** A sentence starts from the figure that the table beside it shows, so that 228.96 is not 228 above 229.0. */
    private static double asInTables(double value) {
        return Math.floor(10 * value + 0.5) / 10;
    }

    /** The usual lower bound, or another that ran in its place; but the one for unequal units if the sample needs it. */
    public static Optional<Results.Row> bound(Results results) {
        return Stream.of(DefaultEstimators.headline(results.sample().getClass()), PROFILE, FOR_UNEQUAL_UNITS)
                .flatMap(name -> results.rows().stream().filter(row -> isNamed(row, name)))
                .filter(row -> row.estimate().status() == Estimate.Status.OK)
                .findFirst()
                .flatMap(row -> row.estimate().hasNote(Notes.UNEQUAL_UNITS.code())
                        ? results.find(FOR_UNEQUAL_UNITS)
                        : Optional.of(row));
    }

    /** Without singletons, or with counts that no mixture fits, the profile's assumption is in doubt. */
    private static boolean isSound(Estimate profile) {
        return Stream.of(Notes.NO_SINGLETONS, Notes.FEW_SINGLETONS, Notes.POOR_FIT, Notes.NOT_CONVERGED)
                .noneMatch(note -> profile.hasNote(note.code()));
    }

    private static Optional<Limit> limit(Results.Row row, Optional<Interval> interval) {
        return interval.map(found -> new Limit(row, Math.floor(asInTables(found.lower()))));
    }

    private static boolean isNamed(Results.Row row, String name) {
        return row.estimator().name().equals(name);
    }
}
