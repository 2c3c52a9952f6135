package org.unseen.report.internal.plot;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.report.internal.text.Words;

/** A range that starts and ends on round numbers, with ticks a round step apart. */
record Axis(double min, double max, double step) {
    private static final int MAX_STEPS = 6;

    /** The axis that holds the finite values. Its step is at least {@code finest}, as 1 is for counts. */
    static Axis covering(DoubleStream values, double finest) {
        var range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getMax() > low ? range.getMax() : low + Math.max(1, Math.abs(low) / 10);
        double rough = Math.max(finest, Math.max((high - low) / MAX_STEPS, Math.abs(high) * 1e-9));
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(multiple -> multiple * power >= rough)
                        .findFirst()
                        .orElse(10);
        return new Axis(step * Math.floor(low / step + 1e-9), step * Math.ceil(high / step - 1e-9), step);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                .mapToDouble(i -> min + i * step)
                .toArray();
    }

    /** How far along a value lies, from 0 to 1; values outside stop at the ends. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }

    /** Large numbers are given in thousands, millions or billions, so that neighbours do not touch. */
    String label(double tick) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        int thousands = size < 2e4 || tick == 0 ? 0 : Math.max(1, (int) (Math.log10(size) / 3));
        if (thousands > 3) {
            return String.format(Locale.ROOT, "%.2g", tick).replace("e+", "e");
        }
        double unit = Math.pow(1000, thousands);
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step / unit) - 1e-9));
        return Words.number(tick / unit, tick == 0 ? 0 : decimals)
                + List.of("", "k", "M", "G").get(thousands);
    }
}
