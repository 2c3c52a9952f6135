package org.unseen.formats.internal.file;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;
import org.unseen.formats.SampleSink;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.RunningSums;

/** Turns what a format reports into a file's contents. */
public final class Collector implements SampleSink {
    private final Document file;
    private final Labels samples = new Labels();
    private final Labels species = new Labels();
    private final RunningSums sums = new RunningSums();
    private final Map<Integer, Frequencies.Counter> frequencies = new HashMap<>();
    private final Map<Integer, Long> units = new HashMap<>();

    private @Nullable Contents taken;
    private String lastSample = "";
    private int lastNumber = -1;

    public Collector(Document file) {
        this.file = file;
    }

    @Override
    public void add(String sample, String name, long count) {
        check(count, 0, "a count");
        checkState(frequencies.isEmpty(), "named species cannot be added to frequency counts");
        if (name.isBlank() && count > 0) {
            throw file.refusal("a species has counts but no name. Name it, or delete it.");
        }
        int number = numberOf(sample);
        if (!name.isBlank()) {
            sums.add(number, species.indexOf(name.strip(), file.line()), count);
        }
    }

    @Override
    public void addFrequency(String sample, long frequency, long count) {
        check(frequency, 0, "a frequency");
        check(count, 0, "a number of species");
        checkState(species.size() == 0, "frequency counts cannot be added to named species");
        counterOf(numberOf(sample)).add(frequency, count);
    }

    @Override
    public void units(String sample, long number) {
        check(number, 1, "a number of sampling units");
        units.put(numberOf(sample), number);
    }

    @Override
    public void warn(String sentence) {
        file.reading().warn(sentence);
    }

    private void check(long value, long least, String what) {
        if (value < least || value > Tally.MAX_TOTAL) {
            throw file.refusal(what + " is " + value + ". It must be from " + least + " to 2^53.");
        }
    }

    private int numberOf(String sample) {
        if (lastNumber < 0 || !sample.equals(lastSample)) {
            lastSample = sample;
            lastNumber = samples.indexOf(sample.isBlank() ? file.reading().defaultSampleName() : sample.strip(), 0);
        }
        return lastNumber;
    }

    private Frequencies.Counter counterOf(int sample) {
        return frequencies.computeIfAbsent(sample, unused -> new Frequencies.Counter());
    }

    void take(Contents whole) {
        taken = whole;
    }

    public Contents contents() {
        if (taken != null) {
            return taken;
        }
        if (samples.size() == 0) {
            throw Refusal.noData();
        }
        checkState(units.isEmpty() || units.size() == samples.size(), "only some samples were given their units");
        return frequencies.isEmpty() ? matrix() : frequencyCounts();
    }

    private Matrix matrix() {
        List<Matrix.Column> columns = new ArrayList<>();
        for (int sample = 0; sample < samples.size(); sample++) {
            columns.add(new Matrix.Column(samples.get(sample), null, units.get(sample), sums.of(sample)));
        }
        return new Matrix(species.list(), columns, true);
    }

    private Frequencies frequencyCounts() {
        List<Tally> tallies = new ArrayList<>();
        for (int sample = 0; sample < samples.size(); sample++) {
            tallies.add(counterOf(sample).tally());
        }
        List<Long> inOrder = List.copyOf(new TreeMap<>(units).values());
        return new Frequencies(Label.names(samples.list()), tallies, units.isEmpty() ? null : inOrder);
    }
}
