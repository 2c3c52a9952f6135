package org.unseen;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;

/** The rules that hold for every estimator, so that none has to repeat them. */
final class CommonRules {

    private CommonRules() {}

    /** Why no estimator can answer for this sample, if none can. */
    static Optional<Note> obstacle(Sample sample) {
        if (sample instanceof PairedSample pair) {
            return obstacle(pair.first()).or(() -> obstacle(pair.second()));
        }
        if (sample.observed() == 0) {
            return Optional.of(Notes.EMPTY_SAMPLE);
        }
        boolean singleUnit = (sample instanceof Incidence incidence && incidence.effort() == 1)
                || (sample instanceof Subsamples subsamples && subsamples.size() == 1 && subsamples.effort(0) == 1);
        return singleUnit ? Optional.of(Notes.SINGLE_UNIT) : Optional.empty();
    }

    /** Adds what the sample itself gives cause to be wary of. */
    static Estimate withWarnings(Estimate estimate, Sample sample) {
        if (sample instanceof PairedSample pair) {
            boolean filtered = pair.first().singletons() == 0 || pair.second().singletons() == 0;
            return filtered ? estimate.withNote(Notes.NO_SINGLETONS) : estimate;
        }
        if (lacks(sample.tally(), 1)) {
            return estimate.withNote(Notes.NO_SINGLETONS);
        }
        Estimate warned = lacks(sample.tally(), 2) ? estimate.withNote(Notes.NO_DOUBLETONS) : estimate;
        boolean lowCoverage = sample instanceof SingleSample single && single.coverage() < Coverage.LOW;
        return lowCoverage ? warned.withNote(Notes.LOW_COVERAGE) : warned;
    }

    private static boolean lacks(Tally tally, long count) {
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            if (tally.count(pattern) == count) {
                return false;
            }
        }
        return true;
    }

    static Estimate withKind(Estimate estimate, Descriptor<?> estimator) {
        return estimator.isLowerBound() && estimate.status() == Estimate.Status.OK
                ? estimate.withNote(Notes.LOWER_BOUND)
                : estimate;
    }

    /** Runs a provider's code, so that a fault in it spoils one result and not a batch. */
    static <T> T guard(Descriptor<?> estimator, Supplier<T> work, Function<Note, T> onFault) {
        try {
            return requireNonNull(work.get(), "it returned null");
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            return onFault.apply(
                    Note.of("estimator-failed", "Estimator '" + estimator.name() + "' failed with " + fault + "."));
        }
    }
}
