package org.unseen.report.internal.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.report.internal.text.Words;

/**
 * A range of values with its title and ticks.
 *
 * @param scale a rising function, in which the axis is linear
 */
record Axis(String title, double min, double max, DoubleUnaryOperator scale, List<Tick> ticks) {
    private static final int MAX_STEPS = 7;
    private static final List<String> MULTIPLES = List.of("", " (thousands)", " (millions)", " (billions)");

    /** A minor tick has an empty label. */
    record Tick(double value, String label) {}

    /** The linear axis that holds the finite values. Its step is at least {@code finest}, as 1 is for counts. */
    static Axis linear(String title, DoubleStream values, double finest) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getMax() > low ? range.getMax() : low + Math.max(1, Math.abs(low) / 10);
        double size = Math.max(Math.abs(low), Math.abs(high));
        double step = roundStep(Math.max(finest, Math.max((high - low) / MAX_STEPS, size * 1e-9)));
        // The ends are rounded outward only as far as half a step, so that little of the panel is empty.
        double end = Math.max(finest, step / 2);
        double min = end * Math.floor(low / end + 1e-9);
        double max = end * Math.ceil(high / end - 1e-9);

        int thousands = size < 1e5 ? 0 : (int) (Math.log10(size) / 3);
        double unit = Math.pow(1000, thousands);
        int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step / unit) - 1e-9));
        List<Tick> ticks = DoubleStream.iterate(Math.ceil(min / step - 1e-9), i -> i <= max / step + 1e-9, i -> i + 1)
                .mapToObj(i -> new Tick(i * step, signed(i * step / unit, i == 0 ? 0 : decimals)))
                .toList();
        String multiple = thousands < MULTIPLES.size() ? MULTIPLES.get(thousands) : " (× 1e" + 3 * thousands + ")";
        return new Axis(title + multiple, min, max, DoubleUnaryOperator.identity(), ticks);
    }

    /** With a true minus sign. */
    static String signed(double value, int decimals) {
        return Words.number(value, decimals).replace('-', '−');
    }

    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(multiple -> multiple * power >= rough)
                        .findFirst()
                        .orElse(10);
    }

    /** From 1 to a little past the largest value. */
    static Axis logarithmic(String title, double largest) {
        double max = Math.pow(Math.max(10, largest), 1.02);
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = 0; Math.pow(10, exponent) <= max; exponent++) {
            double power = Math.pow(10, exponent);
            ticks.add(new Tick(power, powerOfTen(exponent)));
            for (int multiple = 2; multiple < 10 && multiple * power <= max && max < 1e8; multiple++) {
                ticks.add(new Tick(multiple * power, ""));
            }
        }
        return new Axis(title + " (log scale)", 1, max, Math::log, ticks);
    }

    private static String powerOfTen(int exponent) {
        if (exponent < 4) {
            return Words.whole(Math.pow(10, exponent));
        }
        return exponent < 10 ? "10" + "⁴⁵⁶⁷⁸⁹".charAt(exponent - 4) : "1e" + exponent;
    }

    static Axis percentage(String title) {
        List<Tick> ticks = IntStream.rangeClosed(0, 5)
                .mapToObj(fifths -> new Tick(fifths / 5.0, Integer.toString(20 * fifths)))
                .toList();
        return new Axis(title + " (%)", 0, 1, DoubleUnaryOperator.identity(), ticks);
    }

    /**
     * A percentage on which 90, 99 and 99.9 are equally far apart.
     *
     * @param resolution the gap to 100% that the data could not tell from none, which keeps 100% on the page
     */
    static Axis nearlyWhole(String title, double largest, double resolution) {
        DoubleUnaryOperator scale = share -> -Math.log10(1 - share + resolution);
        double end = scale.applyAsDouble(largest) + 0.1;
        double max = Math.min(1, 1 + resolution - Math.pow(10, -end));
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
        for (int nines = 0; nines < 15; nines++) {
            for (int tenths : end < 2.4 ? List.of(5, 2, 1) : end < 4.4 ? List.of(5, 1) : List.of(1)) {
                double gap = tenths * Math.pow(10, -nines - 1);
                if (1 - gap <= max && (max < 1 || gap > 2 * resolution)) {
                    ticks.add(new Tick(1 - gap, Words.number(100 * (1 - gap), Math.max(0, nines - 1))));
                }
            }
        }
        if (max == 1) {
            ticks.add(new Tick(1, "100"));
        }
        return new Axis(title + " (%, stretched near 100)", 0, max, scale, ticks);
    }

    /** How far along a value lies, from 0 to 1; values outside stop at the ends. */
    double share(double value) {
        double start = scale.applyAsDouble(min);
        return (scale.applyAsDouble(Math.max(min, Math.min(max, value))) - start) / (scale.applyAsDouble(max) - start);
    }

    List<String> labels() {
        return ticks.stream().map(Tick::label).toList();
    }

    /** Every labelled tick, or every second or third or so, whichever first keeps their labels apart. */
    List<Tick> legibleTicks(double length, ToDoubleFunction<String> extent) {
        List<Tick> labelled =
                ticks.stream().filter(tick -> !tick.label.isEmpty()).toList();
        int zero = Math.max(0, labelled.stream().map(Tick::label).toList().indexOf("0"));
        for (int stride = 1; ; stride++) {
            List<Tick> kept = new ArrayList<>();
            for (int i = zero % stride; i < labelled.size(); i += stride) {
                kept.add(labelled.get(i));
            }
            if (IntStream.range(1, kept.size()).allMatch(i -> areApart(kept.get(i - 1), kept.get(i), length, extent))) {
                return kept;
            }
        }
    }

    private boolean areApart(Tick first, Tick second, double length, ToDoubleFunction<String> extent) {
        double needed = (extent.applyAsDouble(first.label) + extent.applyAsDouble(second.label)) / 2 + 2;
        return length * (share(second.value) - share(first.value)) >= needed;
    }
}
