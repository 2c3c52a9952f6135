package org.unseen.benchmarks.internal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.unseen.Abundance;
import org.unseen.Tally;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.internal.Multinomial;
import org.unseen.bootstrap.internal.Streams;

/** Seeded input files with log-normal abundances, written once and then reused. */
record Workloads(Path folder) {
    private static final double SIGMA = 2.5;
    private static final int SPECIES = 20_000;

    private interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** One sample of a million reads, in which about 8,000 species are seen. */
    static Abundance deepSample() {
        return Scenario.abundance(Community.logNormal(10_300, SIGMA, 1), 1_000_000)
                .draw(1);
    }

    /** A table of 20,000 species by some samples of 50,000 reads. */
    Path table(int samples) throws IOException {
        return file("table-" + samples + ".tsv", out -> {
            Multinomial community = community();
            int[][] counts = new int[samples][];
            Arrays.setAll(
                    counts,
                    sample -> Arrays.stream(community.draw(Streams.of(1, sample), 50_000))
                            .mapToInt(Math::toIntExact)
                            .toArray());
            out.write(IntStream.range(0, samples)
                    .mapToObj(sample -> "\tS" + sample)
                    .collect(joining("", "species", "\n")));
            for (int species = 0; species < SPECIES; species++) {
                out.write("OTU_" + species);
                for (int[] sample : counts) {
                    out.write("\t" + sample[species]);
                }
                out.write('\n');
            }
        });
    }

    /** Records of 20,000 species at 200 sites, in random order. */
    Path records(int rows) throws IOException {
        return file("records-" + rows + ".csv", out -> {
            UniformRandomProvider random = Streams.of(2, 0);
            DiscreteSampler species = AliasMethodDiscreteSampler.of(random, weights());
            out.write("site,species\n");
            for (int row = 0; row < rows; row++) {
                out.write("site" + random.nextInt(200) + ",sp" + (100_000 + species.sample()) + "\n");
            }
        });
    }

    Path deepSampleFile() throws IOException {
        return file("deep.csv", out -> {
            Tally tally = deepSample().tally();
            out.write("species,reads\n");
            for (int pattern = 0; pattern < tally.size(); pattern++) {
                for (long i = 0; i < tally.species(pattern); i++) {
                    out.write("OTU_" + pattern + "_" + i + "," + tally.count(pattern) + "\n");
                }
            }
        });
    }

    /** The baseline for start-up: a compiled Java program that does nothing. */
    Path emptyProgram() throws IOException {
        Path source = file(
                "Empty.java", out -> out.write("public class Empty { public static void main(String[] args) {} }"));
        checkState(
                ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()) == 0,
                "cannot compile %s",
                source);
        return folder;
    }

    private static double[] weights() {
        return Doubles.toArray(Community.logNormal(SPECIES, SIGMA, 1).weights());
    }

    private static Multinomial community() {
        return new Multinomial(weights());
    }

    private Path file(String name, Content content) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name);
        if (!Files.exists(file)) {
            Path partial = folder.resolve(name + ".partial");
            try (Writer out = Files.newBufferedWriter(partial)) {
                content.writeTo(out);
            }
            Files.move(partial, file);
        }
        return file;
    }
}
