package org.unseen.benchmarks.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.bootstrap.internal.Assemblage;
import org.unseen.bootstrap.internal.Binomial;
import org.unseen.bootstrap.internal.Streams;
import org.unseen.diagnostics.MixturePath;
import org.unseen.formats.Dataset;
import org.unseen.formats.SampleReader;

/** The steps that a bootstrap repeats, and the reading of a table. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    private final UniformRandomProvider random = Streams.of(1, 0);
    private final Abundance deep = Workloads.deepSample();
    private final Assemblage assemblage = Assemblage.estimatedFrom(deep);
    private final Estimator<Abundance> ace = Estimators.load().get("ace", Abundance.class);
    private final Estimator<Abundance> thirdOrder = Estimators.load().get("mao-lindsay:order=3", Abundance.class);
    private final CurveEstimator<Abundance> chao = Estimators.load().getCurve("chao", Abundance.class);
    private final List<CurvePoint> points = IntStream.rangeClosed(1, 40)
            .mapToObj(i -> CurvePoint.atEffort(50_000.0 * i))
            .toList();
    private final SingleSample ants;
    private final Path table;

    public Kernels() {
        try {
            this.ants = SampleReader.create()
                    .units(41)
                    .read(Path.of("examples/data/ants.csv"))
                    .sample("ants");
            this.table = new Workloads(Path.of("benchmarks/target/workloads")).table(100);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Benchmark
    public long binomialDraw() {
        return Binomial.draw(random, 1 + random.nextInt(100_000), random.nextDouble());
    }

    @Benchmark
    public Tally assemblageDraw() {
        return assemblage.drawLike(deep, random);
    }

    @Benchmark
    public Estimate aceWithVariance() {
        return ace.estimate(deep);
    }

    @Benchmark
    public Estimate thirdOrderBound() {
        return thirdOrder.estimate(deep);
    }

    @Benchmark
    public List<Estimate> richnessCurve() {
        return chao.estimate(deep, points);
    }

    @Benchmark
    public Optional<MixturePath> mixturePath() {
        return MixturePath.of(ants);
    }

    @Benchmark
    public Dataset readTable() throws IOException {
        return SampleReader.create().read(table);
    }
}
