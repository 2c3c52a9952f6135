package org.unseen.benchmarks.internal;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.unseen.Abundance;
import org.unseen.Tally;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.internal.Binomial;
import org.unseen.bootstrap.internal.Multinomial;
import org.unseen.bootstrap.internal.Streams;

/** Seeded input files with log-normal abundances, written once and then reused. */
record Workloads(Path folder) {
    private static final double SIGMA = 2.5;
    private static final int SPECIES = 20_000;

    private static final int SITES = 200;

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
        Multinomial community = new Multinomial(weights());
        return table("table-" + samples + ".tsv", samples, sample -> community.draw(Streams.of(1, sample), 50_000));
    }

    /** 26 samples of a million reads, each from a community of its own: the common one, times a log-normal with σ = 3. */
    Path survey() throws IOException {
        return table("survey.tsv", 26, sample -> {
            double[] weights = weights();
            List<Double> own = Community.logNormal(SPECIES, 3, 100 + sample).weights();
            Arrays.setAll(weights, species -> weights[species] * own.get(species));
            return new Multinomial(weights).draw(Streams.of(3, sample), 1_000_000);
        });
    }

    /** 1,000 samples of 1,000 individuals from 200 species, which make half a million pairs. */
    Path manySmallSamples() throws IOException {
        Multinomial community =
                new Multinomial(Doubles.toArray(Community.logNormal(200, 1.5, 1).weights()));
        return table("small-samples.tsv", 1000, sample -> community.draw(Streams.of(4, sample), 1000));
    }

    /** The units in which each of 2,000 species was found; the commonest is in half of them. */
    Path manyUnits(int units) throws IOException {
        return table("units-" + units + ".tsv", 1, sample -> {
            double[] weights =
                    Doubles.toArray(Community.logNormal(2000, SIGMA, 1).weights());
            double scale = 0.5 / Doubles.max(weights);
            UniformRandomProvider random = Streams.of(5, 0);
            return Arrays.stream(weights)
                    .mapToLong(weight -> Binomial.draw(random, units, scale * weight))
                    .toArray();
        });
    }

    private Path table(String name, int samples, IntFunction<long[]> draw) throws IOException {
        return file(name, out -> {
            int[][] counts = new int[samples][];
            Arrays.setAll(
                    counts,
                    sample -> Arrays.stream(draw.apply(sample))
                            .mapToInt(Math::toIntExact)
                            .toArray());
            out.write(IntStream.range(0, samples)
                    .mapToObj(sample -> "\tS" + sample)
                    .collect(joining("", "species", "\n")));
            for (int species = 0; species < counts[0].length; species++) {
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
        return records("records-" + rows + ".csv", rows, site -> "site" + site, species -> "sp" + (100_000 + species));
    }

    /** The same, with made-up names of 11 to 26 bytes for both, in which the species of a genus start alike. */
    Path recordsWithRealNames(int rows) throws IOException {
        UniformRandomProvider random = Streams.of(6, 0);
        return records(
                "named-records-" + rows + ".csv",
                rows,
                twoWordNames(SITES, random)::get,
                twoWordNames(SPECIES, random)::get);
    }

    private static List<String> twoWordNames(int count, UniformRandomProvider random) {
        Set<String> names = new LinkedHashSet<>();
        while (names.size() < count) {
            String genus = word(random.nextInt(5, 13), random);
            for (int i = 0; i < 5; i++) {
                names.add(Character.toUpperCase(genus.charAt(0)) + genus.substring(1) + " "
                        + word(random.nextInt(5, 14), random));
            }
        }
        return List.copyOf(names);
    }

    private static String word(int length, UniformRandomProvider random) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < length; i++) {
            String letters = i % 2 == 0 ? "bcdglmnprstv" : "aeiou";
            word.append(letters.charAt(random.nextInt(letters.length())));
        }
        return word.toString();
    }

    private Path records(String name, int rows, IntFunction<String> siteName, IntFunction<String> speciesName)
            throws IOException {
        return file(name, out -> {
            UniformRandomProvider random = Streams.of(2, 0);
            DiscreteSampler species = AliasMethodDiscreteSampler.of(random, weights());
            out.write("site,species\n");
            for (int row = 0; row < rows; row++) {
                out.write(siteName.apply(random.nextInt(SITES)) + "," + speciesName.apply(species.sample()) + "\n");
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
