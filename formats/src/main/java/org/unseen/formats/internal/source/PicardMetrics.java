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
 * EstimateLibraryComplexity writes the same histogram with a column for each library.
 */
public final class PicardMetrics implements SampleFormat {
    private static final List<String> SAMPLES = List.of("all_sets", "non_optical_sets");

    private static final String SIZES_BY_LIBRARY = "duplication_group_count";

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
        boolean ended = false;
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            List<String> cells = List.of(line.replace("\"", "").strip().split(line.contains("\t") ? "\t" : "[ ,;]+"));
            if (line.startsWith("#") || cells.isEmpty() || line.isBlank()) {
                ended = !header.isEmpty();
            } else if (cells.contains(SIZES_BY_LIBRARY) || !Collections.disjoint(cells, SAMPLES)) {
                if (!header.isEmpty()) {
                    throw file.refusal("a second histogram starts here. Give each run's metrics as a file of its own.");
                }
                header = cells;
            } else if (!header.isEmpty() && !ended) {
                add(cells, header, file, samples);
            }
        }
        if (header.isEmpty()) {
            throw file.refusal(
                    "these metrics end without a histogram of set sizes, with a column all_sets. Run a recent"
                            + " MarkDuplicates on the paired reads of one library.");
        }
    }

    private static void add(List<String> cells, List<String> header, SampleFile file, SampleSink samples)
            throws IOException {
        if (cells.size() != header.size()) {
            throw file.refusal(
                    "the row is not as long as the histogram's header. Check that the file is not cut short.");
        }
        for (int column = 1; column < header.size(); column++) {
            if (header.get(0).equals(SIZES_BY_LIBRARY) || SAMPLES.contains(header.get(column))) {
                samples.addFrequency(header.get(column), file.count(cells.get(0)), file.count(cells.get(column)));
            }
        }
    }
}
