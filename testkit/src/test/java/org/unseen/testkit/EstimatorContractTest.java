package org.unseen.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.IntervalRule;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.Quantity;
import org.unseen.SingleSample;
import org.unseen.testkit.internal.Survey;

/** The contract must be able to fail. */
class EstimatorContractTest {
    private static EstimatorContract contractOf(Function<SingleSample, Estimate> formula) {
        return contractOf(Quantity.RICHNESS, formula);
    }

    private static EstimatorContract contractOf(Quantity quantity, Function<SingleSample, Estimate> formula) {
        Estimator<SingleSample> estimator = new Estimator<>() {
            @Override
            public Descriptor<SingleSample> descriptor() {
                return Descriptor.pointEstimate("candidate", SingleSample.class, "", "")
                        .withQuantity(quantity);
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
    void aPluginThatIsNotRegisteredDoesNotPass() {
        assertThatThrownBy(new EstimatorContract() {}::thereIsAnEstimatorToTest)
                .hasMessageContaining("META-INF/services");
        contractOf(sample -> Estimate.of(sample, sample.observed())).thereIsAnEstimatorToTest();
    }

    private static Estimators pairIndex(Quantity quantity, ToDoubleFunction<PairedSample> formula) {
        return Estimators.of(new Estimator<PairedSample>() {
            @Override
            public Descriptor<PairedSample> descriptor() {
                return Descriptor.pointEstimate("candidate", PairedSample.class, "", "")
                        .withQuantity(quantity);
            }

            @Override
            public Estimate estimate(PairedSample pair, Options options) {
                return Estimate.of(quantity, pair, formula.applyAsDouble(pair));
            }
        });
    }

    private static class ContractOfPairs extends EstimatorContract {
        private final Estimators estimators;

        ContractOfPairs(Estimators estimators) {
            this.estimators = estimators;
        }

        @Override
        protected Estimators estimators() {
            return estimators;
        }
    }

    @Test
    void catchesAnAsymmetricIndexUnlessItIsSoOnPurpose() {
        Estimators contained = pairIndex(
                Quantity.of("share", 0, 1),
                pair -> (double) pair.observed() / pair.first().observed());
        assertThatThrownBy(new ContractOfPairs(contained)::everyKindOfOverlapHasAnAnswerOrAReason)
                .hasMessageContaining("override isSymmetric");
        EstimatorContract optedOut = new ContractOfPairs(contained) {
            @Override
            protected boolean isSymmetric(Descriptor<?> estimator) {
                return false;
            }
        };
        assertThatCode(optedOut::everyKindOfOverlapHasAnAnswerOrAReason).doesNotThrowAnyException();
    }

    @Test
    void sharedRichnessNeedNotBeSymmetric() {
        EstimatorContract contract = new ContractOfPairs(
                pairIndex(Quantity.RICHNESS, pair -> pair.first().observed()));
        assertThatCode(contract::everyKindOfOverlapHasAnAnswerOrAReason).doesNotThrowAnyException();
    }

    @Test
    void catchesAnIndexThatFailsForDisjointSamples() {
        EstimatorContract contract = new ContractOfPairs(pairIndex(
                Quantity.of("share", 0, 1), pair -> (double) pair.tally().size() / pair.observed()));
        assertThatThrownBy(contract::everyKindOfOverlapHasAnAnswerOrAReason).hasMessageContaining("undefined");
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
        assertThatThrownBy(() -> contract.anAnswerDependsOnTheSampleAlone(survey, survey))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void catchesAnIndexThatPassesForRichness() {
        EstimatorContract contract = contractOf(sample -> Estimate.of(sample, Math.log(sample.observed())));
        assertThatThrownBy(contract::anOrdinarySampleNeedsNoRaising).hasMessageContaining("declare its Quantity");
    }

    @Test
    void catchesAValueOutsideItsRange() {
        Quantity share = Quantity.of("share", 0, 1);
        EstimatorContract contract = contractOf(share, sample -> Estimate.of(share, sample, sample.singletons() / 5.0));
        assertThatThrownBy(contract::edgeCasesHaveAnAnswerOrAReason).hasMessageContaining("out-of-range");
    }

    @Test
    void catchesAnIntervalRuleThatThrows() {
        EstimatorContract contract = contractOf(sample -> Estimate.of(sample, sample.observed() + 5.0)
                .withUncertainty(1, IntervalRule.of("unwritten", p -> {
                    throw new UnsupportedOperationException();
                })));
        assertThatThrownBy(contract::edgeCasesHaveAnAnswerOrAReason).hasMessageContaining("the interval rule");
    }
}
