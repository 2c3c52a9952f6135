package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class EstimatorsTest {
    private static final Abundance SAMPLE = Abundance.ofCounts(1, 1, 2, 5);
    private static final Option<Integer> EXTRA = Option.integer("extra", 1, 0, 9, "species to add");

    public static class PlusSome implements Estimator<SingleSample> {
        @Override
        public Descriptor<SingleSample> descriptor() {
            return Descriptor.lowerBound("plus-some", SingleSample.class, "", "")
                    .withOptions(EXTRA);
        }

        @Override
        public Estimate estimate(SingleSample sample, Options options) {
            return Estimate.of(sample, sample.observed() + 9 / (double) Math.floorDiv(9, options.get(EXTRA)));
        }
    }

    public static final class Rival implements Estimator<Incidence> {
        @Override
        public Descriptor<Incidence> descriptor() {
            return Descriptor.pointEstimate("plus-some", Incidence.class, "", "");
        }

        @Override
        public Estimate estimate(Incidence sample, Options options) {
            return Estimate.of(sample, sample.observed());
        }
    }

    public static final class Unbuildable extends PlusSome {
        public Unbuildable() {
            throw new IllegalStateException("no licence");
        }
    }

    public static final class Misnamed extends PlusSome {
        @Override
        public Descriptor<SingleSample> descriptor() {
            return Descriptor.lowerBound("Bad Name", SingleSample.class, "", "");
        }
    }

    private final Estimators estimators = Estimators.of(new PlusSome());

    @Test
    void optionsFollowTheName() {
        assertThat(estimators.estimate("plus-some", SAMPLE).value()).isEqualTo(5);
        assertThat(estimators
                        .get("plus-some:extra=3", Abundance.class)
                        .estimate(SAMPLE)
                        .value())
                .isEqualTo(7);
        assertThat(estimators.estimate("plus-some", SAMPLE).hasNote("lower-bound"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plus-same                 | Did you mean plus-some?
            nothing-like-it           | there are: plus-some
            plus-some:extr=1          | it takes extra
            plus-some:extra           | needs a value
            plus-some:extra=10        | from 0 to 9
            plus-some:extra=1:extra=2 | given twice
            """)
    void aBadSpecSaysWhatWouldWork(String spec, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> estimators.get(spec, Abundance.class))
                .withMessageContaining(advice);
    }

    @Test
    void theWrongKindOfSampleIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Estimators.of(new Rival()).estimate("plus-some", SAMPLE))
                .withMessageContaining("needs incidence data, not abundance data");
    }

    @Test
    void aNameClaimedTwiceIsAnErrorThatNamesBoth() {
        Estimators both = Estimators.of(new PlusSome(), new Rival());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> both.get("plus-some", Incidence.class))
                .withMessageContainingAll("PlusSome", "Rival");
        assertThat(both.problems()).hasSize(1);
        assertThat(both.estimate("plus-some", SAMPLE).value()).isEqualTo(5);
    }

    @Test
    void brokenProvidersAreReportedAndHideNoOthers(@TempDir Path folder) throws IOException {
        Path services =
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Estimator.class.getName());
        Files.write(
                services,
                List.of(
                        "no.such.Plugin",
                        Unbuildable.class.getName(),
                        getClass().getName(),
                        Misnamed.class.getName(),
                        PlusSome.class.getName()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Estimators loaded = Estimators.load(loader);
            assertThat(loaded.names(Abundance.class))
                    .containsExactlyInAnyOrderElementsOf(
                            Iterables.concat(Estimators.load().names(Abundance.class), List.of("plus-some")));
            assertThat(loaded.problems()).hasSize(4);
            assertThat(String.join(" ", loaded.problems()))
                    .contains("no.such.Plugin", "no licence", "not a subtype", "Bad Name");
        }
    }

    @Test
    void anExceptionSpoilsOneResult() {
        Estimate estimate = estimators.estimate("plus-some:extra=0", SAMPLE);
        assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(estimate.notes().get(0).message()).contains("plus-some", "by zero");
    }

    @Test
    void theSampleItselfGivesReasonsAndWarnings() {
        Function<Sample, List<String>> codes = sample -> estimators.estimate("plus-some", sample).notes().stream()
                .map(Note::code)
                .toList();
        assertThat(codes.apply(Abundance.ofCounts())).containsExactly("empty-sample");
        assertThat(codes.apply(Incidence.ofCounts(1, new long[] {1, 1}))).containsExactly("single-unit");
        assertThat(codes.apply(Abundance.ofCounts(2, 3))).containsExactly("no-singletons", "lower-bound");
        assertThat(codes.apply(Abundance.ofCounts(1, 1, 1, 3)))
                .containsExactly("no-doubletons", "low-coverage", "lower-bound");
    }

    @ParameterizedTest
    @CsvSource({"1, 1, false", "1, 2, true", "2, 1, true", "2, 2, true"})
    void aPairIsWarnedOfEitherSideHavingNoSingletons(long first, long second, boolean warned) {
        Sample pair = PairedAbundance.ofCounts(new long[] {first, 3}, new long[] {second, 3});
        assertThat(Estimators.load().estimate("observed", pair).hasNote("no-singletons"))
                .isEqualTo(warned);
    }
}
