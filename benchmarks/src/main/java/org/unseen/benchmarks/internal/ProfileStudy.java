package org.unseen.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Abundance;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.bootstrap.internal.Streams;
import org.unseen.bootstrap.internal.Values;
import org.unseen.internal.mixture.ProfileLikelihood;

/** Prints how often the profile likelihood's limits and bands hold, for docs/limits.md. The arguments are the runs a row, and then any rows' numbers from 0; by default all. */
public final class ProfileStudy {
    private static final double[] LEVELS = {0.8, 0.9, 0.95, 0.99};
    private static final int[] MULTIPLES = {2, 10, 100};
    private static final double LEVEL = 0.95;
    private static final int CUTOFF = 10;

    /** The one-sided 5% point of χ²₁, which no valid test can beat in a large sample. */
    private static final double BEST_THRESHOLD = 2.706;

    private final Estimators estimators = Estimators.load();
    private final Setting setting;
    private final int bandRuns;
    private final int runs;

    private final int[] limitHeld = new int[LEVELS.length];
    private final int[] bandHeld = new int[MULTIPLES.length];
    private final double[] profileLimits;
    private final double[] chaoLimits;
    private int sentenceHeld;
    private int notConverged;

    private ProfileStudy(Setting setting, int bandRuns) {
        this.setting = setting;
        this.bandRuns = bandRuns;
        // With one or two rates the limit has nothing to spare, and it takes more runs to tell 95% from 94%.
        boolean tight = setting.shape == Setting.Shape.EVEN || setting.shape == Setting.Shape.TWO_RATE;
        this.runs = tight ? 4 * bandRuns : bandRuns;
        this.profileLimits = new double[runs];
        this.chaoLimits = new double[runs];
    }

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        System.out.println("| Data | Community | Species | Individuals a species | 80% | 90% | 95% | 99% | Sentence"
                + " | Band at 2 | at 10 | at 100 | Median: Chao | profile | Ceiling | Not converged |\n"
                + "|---".repeat(16) + "|");
        List<Setting> settings = settings();
        IntStream rows = args.length > 1
                ? Arrays.stream(args).skip(1).mapToInt(Integer::parseInt)
                : IntStream.range(0, settings.size());
        for (int row : rows.toArray()) {
            ProfileStudy study = new ProfileStudy(settings.get(row), runs);
            for (int run = 0; run < study.runs; run++) {
                study.run(settings.get(row).type(), run, Streams.of(row, run));
            }
            System.out.println(study.row());
        }
    }

    private static List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (int species : new int[] {30, 200, 5000, 50_000}) {
            for (Setting.Shape shape : Setting.Shape.values()) {
                if (shape == Setting.Shape.HIDDEN_TAIL && (species == 30 || species == 50_000)) {
                    continue;
                }
                for (double perSpecies : species > 5000 ? new double[] {2} : new double[] {0.5, 2, 20}) {
                    settings.add(new Setting(shape, species, perSpecies, 0));
                    settings.add(new Setting(shape, species, perSpecies, 20));
                }
                if (species <= 5000) {
                    settings.add(new Setting(shape, species, 2, 4));
                }
            }
        }
        return settings;
    }

    private <S extends SingleSample> void run(Class<S> type, int run, UniformRandomProvider random) {
        long[] counts = setting.draw(random, setting.effort);
        S sample = type.cast(setting.sampleOf(counts));
        Estimate profile = estimators.estimate("profile", sample);
        Estimate chao = estimators.estimate(sample instanceof Abundance ? "chao1" : "chao2", sample);
        for (int i = 0; i < LEVELS.length; i++) {
            limitHeld[i] += lower(profile, LEVELS[i]) <= setting.species ? 1 : 0;
        }
        profileLimits[run] = lower(profile, LEVEL);
        chaoLimits[run] = lower(chao, LEVEL);
        double sentence = Math.max(profileLimits[run], Math.floor(lower(chao, (1 + LEVEL) / 2)));
        sentenceHeld += sentence <= setting.species ? 1 : 0;
        notConverged += profile.hasNote("not-converged") ? 1 : 0;

        if (run < bandRuns) {
            continueSample(estimators.getCurve("profile", type).fit(sample), counts, random);
        }
    }

    private void continueSample(Curve curve, long[] counts, UniformRandomProvider random) {
        long spent = setting.effort;
        for (int i = 0; i < MULTIPLES.length; i++) {
            long[] more = setting.draw(random, MULTIPLES[i] * setting.effort - spent);
            Arrays.setAll(counts, species -> counts[species] + more[species]);
            spent = MULTIPLES[i] * setting.effort;
            long found = Arrays.stream(counts).filter(count -> count > 0).count();
            Estimate point = curve.richness(spent);
            bandHeld[i] +=
                    point.interval(LEVEL).filter(band -> band.contains(found)).isPresent() ? 1 : 0;
            notConverged += point.hasNote("not-converged") ? 1 : 0;
        }
    }

    /** An empty sample claims nothing. */
    private static double lower(Estimate estimate, double level) {
        return estimate.oneSidedInterval(level).map(Interval::lower).orElse(0.0);
    }

    private String row() {
        StringBuilder row = new StringBuilder(setting.toString());
        Arrays.stream(limitHeld).forEach(held -> row.append(percent(held, runs)));
        row.append(percent(sentenceHeld, runs));
        Arrays.stream(bandHeld).forEach(held -> row.append(percent(held, bandRuns)));
        SingleSample expected = setting.expectedSample(CUTOFF);
        double ceiling = expected.observed()
                + new ProfileLikelihood(expected, CUTOFF, Double.POSITIVE_INFINITY).lowerLimit(BEST_THRESHOLD);
        return row + percent(new Values(chaoLimits).median(), setting.species)
                + percent(new Values(profileLimits).median(), setting.species) + percent(ceiling, setting.species) + " "
                + notConverged + " |";
    }

    static String percent(double part, double whole) {
        return String.format(Locale.ROOT, " %.1f |", 100 * part / whole);
    }
}
