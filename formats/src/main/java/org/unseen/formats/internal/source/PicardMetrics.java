package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.unseen.formats.SampleFile;
import org.unseen.formats.SampleFormat;
import org.unseen.formats.SampleSink;

/**
 * The histogram of Picard's MarkDuplicates: how many molecules were read once, twice and so on. The samples are {@code
 * all_sets} and {@code non_optical_sets}; the optical sets alone are no sample of the library.
 */
public final class PicardMetrics implements SampleFormat {
    private static final List<String> SAMPLES = List.of("all_sets", "non_optical_sets");

    @Override
    public String name() {
        return "picard";
    }

    @Override
    public boolean recognises(SampleFile file) {
        for (String line : file.firstLines()) {
            if ((line.startsWith("## METRICS CLASS") && line.contains("DuplicationMetrics"))
                    || line.contains("\tnon_optical_sets")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void read(SampleFile file, SampleSink samples) throws IOException {
        List<String> header = List.of();
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            List<String> cells = List.of(line.replace("\"", "").strip().split("[\\s,;]+"));
            if (header.isEmpty()) {
                header = Collections.disjoint(cells, SAMPLES) ? header : cells;
            } else if (line.startsWith("#") || cells.isEmpty() || line.isBlank()) {
                return;
            } else if (cells.size() != header.size()) {
                throw file.refusal(
                        "the row is not as long as the histogram's header. Check that the file is not cut short.");
            } else {
                for (String sample : SAMPLES) {
                    if (header.contains(sample)) {
                        samples.addFrequency(
                                sample, file.count(cells.get(0)), file.count(cells.get(header.indexOf(sample))));
                    }
                }
            }
        }
        if (header.isEmpty()) {
            throw file.refusal(
                    "these metrics end without a histogram of set sizes, with a column all_sets. Run a recent"
                            + " MarkDuplicates on the paired reads of one library.");
        }
    }
}
