package org.unseen.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.IntervalRule;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.testkit.internal.Survey;

/** The contract must be able to fail. */
class EstimatorContractTest {
    private static EstimatorContract contractOf(Function<SingleSample, Estimate> formula) {
        Estimator<SingleSample> estimator = new Estimator<>() {
            @Override
            public Descriptor<SingleSample> descriptor() {
                return Descriptor.pointEstimate("candidate", SingleSample.class, "", "");
            }

            @Override
            public Estimate estimate(SingleSample sample, Options options) {
                return formula.apply(sample);
            }
        };
        return new EstimatorContract() {
            @Override
            protected Estimators estimators() {
                return Estimators.of(estimator);
            }
        };
    }

    @Test
    void catchesZeroOverZero() {
        EstimatorContract contract = contractOf(
                sample -> Estimate.of(sample, sample.observed() + (double) sample.singletons() / sample.doubletons()));
        assertThatThrownBy(contract::edgeCasesHaveAnAnswerOrAReason).hasMessageContaining("undefined");
    }

    @Test
    void catchesThirtyTwoBitCounts() {
        EstimatorContract contract = contractOf(sample -> Estimate.of(sample, Math.toIntExact(sample.total())));
        assertThatThrownBy(contract::edgeCasesHaveAnAnswerOrAReason).hasMessageContaining("overflow");
    }

    @Test
    void catchesLimitsOutOfOrder() {
        EstimatorContract contract = contractOf(sample -> Estimate.of(sample, sample.observed() + 5.0)
                .withUncertainty(1, IntervalRule.of("backward", p -> sample.observed() + 10 * (1 - p))));
        assertThatThrownBy(contract::edgeCasesHaveAnAnswerOrAReason)
                .isInstanceOfAny(AssertionError.class, IllegalArgumentException.class);
    }

    @Test
    void catchesAnAnswerThatChanges() {
        AtomicInteger calls = new AtomicInteger();
        EstimatorContract contract =
                contractOf(sample -> Estimate.of(sample, sample.observed() + (double) calls.incrementAndGet()));
        Survey survey = Survey.edgeCases().get(3);
        assertThatThrownBy(() -> contract.theOrderOfSpeciesIsIrrelevant(survey, new Random(1)))
                .isInstanceOf(AssertionError.class);
    }
}
