package org.unseen.formats.internal.margin;

import org.unseen.formats.internal.margin.CrossSection.Line;

/** What a total of some lines would hold, at each probe. */
final class Sums {
    /**
     * How well a line agrees with that.
     *
     * @param telling the probes that agree where two or more values were summed
     * @param misses the probes that disagree; a blank is half a miss, since details are not summed
     * @param odds roughly, against the telling probes agreeing by chance
     */
    record Match(int agreements, int telling, double misses, double odds) {
        boolean isExact() {
            return misses == 0 && telling > 0;
        }
    }

    private final double[] values;
    private final double[] present;
    private final int lines;
    private final double tolerance;

    private Sums(double[] values, double[] present, int lines, double tolerance) {
        this.values = values;
        this.present = present;
        this.lines = lines;
        this.tolerance = tolerance;
    }

    /** The sums of no lines. A total may be off by the tolerance, which is relative. */
    static Sums none(int probes, double tolerance) {
        return new Sums(new double[probes], new double[probes], 0, tolerance);
    }

    Sums plus(Line line) {
        return plus(line.values, line.present, line.size, 1);
    }

    Sums minus(Line line) {
        return plus(line.values, line.present, line.size, -1);
    }

    Sums minus(Sums part) {
        return plus(part.values, part.present, part.lines, -1);
    }

    private Sums plus(double[] moreValues, double[] morePresent, int moreLines, int sign) {
        Sums sum = new Sums(values.clone(), present.clone(), lines + sign * moreLines, tolerance);
        for (int probe = 0; probe < values.length; probe++) {
            sum.values[probe] += sign * moreValues[probe];
            sum.present[probe] += sign * morePresent[probe];
        }
        return sum;
    }

    int lines() {
        return lines;
    }

    /** Whether they are more than a line at any probe. */
    boolean exceed(Line line) {
        for (int probe = 0; probe < values.length; probe++) {
            if (values[probe] > line.values[probe] * (1 + tolerance)) {
                return true;
            }
        }
        return false;
    }

    Match asSum(Line line) {
        return match(line, values, values.length / 2.0);
    }

    /** The same, however many probes disagree. */
    Match asSumAnywhere(Line line) {
        return match(line, values, values.length);
    }

    Match asNumberPresent(Line line) {
        return match(line, present, values.length / 2.0);
    }

    private Match match(Line line, double[] expected, double mostMisses) {
        int agreements = 0;
        int telling = 0;
        double misses = 0;
        double odds = 1;
        for (int probe = 0; probe < expected.length && misses <= mostMisses; probe++) {
            double value = line.values[probe];
            if (Math.abs(value - expected[probe]) > tolerance * value) {
                misses += value == 0 ? 0.5 : 1;
            } else if (value > 0) {
                agreements++;
                telling += present[probe] > 1 ? 1 : 0;
                odds *= present[probe] > 1 ? 1 + value : 1;
            }
        }
        return new Match(agreements, telling, misses, odds);
    }
}
