package org.unseen.formats.internal.source.mothur;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.source.ToolCounts;

/**
 * mothur's {@code .shared}: rows of a label, a sample, a number of OTUs and that many counts. Each label is another
 * clustering of the same reads, so labels are never pooled.
 */
public final class SharedFile extends BuiltInFormat {
    private static final int LABEL = 0;
    private static final int GROUP = 1;
    private static final int NUMBER_OF_OTUS = 2;
    private static final int FIRST_OTU = 3;

    public SharedFile() {
        super("mothur-shared");
    }

    @Override
    protected boolean recognises(Document file) {
        if (header(file) != null) {
            return true;
        }
        // Early versions of mothur wrote no header.
        if (!file.hasExtension(".shared") || file.firstLines().isEmpty()) {
            return false;
        }
        String[] cells = file.firstLines().get(0).strip().split("[\\s,;]+", -1);
        return cells.length > FIRST_OTU && cells[NUMBER_OF_OTUS].equals(String.valueOf(cells.length - FIRST_OTU));
    }

    private static @Nullable Heading header(Document file) {
        for (Heading heading : file.preview().headings()) {
            if (isHeader(heading.names())) {
                return heading;
            }
        }
        return null;
    }

    private static boolean isHeader(List<String> cells) {
        return cells.size() > NUMBER_OF_OTUS
                && cells.get(LABEL).equalsIgnoreCase("label")
                && cells.get(GROUP).equalsIgnoreCase("group")
                && cells.get(NUMBER_OF_OTUS).regionMatches(true, 0, "num", 0, 3);
    }

    @Override
    protected Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        reading.honour(ReadOption.LABEL);
        reading.honourTable(Rows.SAMPLES);
        String wanted = reading.options().name(ReadOption.LABEL);
        Heading heading = header(file);
        Grid grid = file.grid(
                heading != null ? heading.separator() : Heading.separatorOf(String.join("", file.firstLines())), true);
        ToolCounts counts = new ToolCounts(true, reading);
        Set<String> labels = new LinkedHashSet<>();
        List<String> header = List.of();
        List<Label> species = new ArrayList<>();
        List<Matrix.Column> samples = new ArrayList<>();
        for (Row row = grid.next(); row != null; row = grid.next()) {
            if (isHeader(List.of(row.text(LABEL), row.text(GROUP), row.text(NUMBER_OF_OTUS)))) {
                header = row.texts();
            } else if (!row.startsWith('#') && (heading == null || row.line() > heading.line())) {
                int otus = numberOfOtus(row);
                labels.add(row.text(LABEL));
                if (wanted == null ? labels.size() == 1 : wanted.equals(row.text(LABEL))) {
                    nameOtus(otus, header, species);
                    samples.add(sample(row, otus, counts));
                }
            }
        }
        checkLabel(labels, samples.isEmpty() || (wanted == null && labels.size() > 1));
        counts.report();
        reading.describe("a mothur shared file at label "
                + Wording.quote(wanted != null ? wanted : labels.iterator().next()));
        return Matrix.ofListedSpecies(species, samples, reading);
    }

    private static int numberOfOtus(Row row) {
        int otus = row.extent() - FIRST_OTU;
        if (row.plainCount(NUMBER_OF_OTUS) != otus) {
            throw new Refusal(
                    row.place(),
                    "the row declares " + Wording.quote(row.text(NUMBER_OF_OTUS)) + " OTUs but has "
                            + Wording.count(Math.max(otus, 0), "count") + ". Check that the file is not cut short.");
        }
        return otus;
    }

    private static void nameOtus(int otus, List<String> header, List<Label> species) {
        for (int otu = species.size(); otu < otus; otu++) {
            int cell = FIRST_OTU + otu;
            species.add(new Label(cell < header.size() ? header.get(cell) : "OTU " + (otu + 1), 0));
        }
    }

    private static Matrix.Column sample(Row row, int otus, ToolCounts counts) {
        SparseVector values = new SparseVector();
        for (int otu = 0; otu < otus; otu++) {
            values.add(otu, counts.read(row, FIRST_OTU + otu));
        }
        return new Matrix.Column(new Label(row.text(GROUP), row.line()), values);
    }

    private static void checkLabel(Set<String> labels, boolean undecided) {
        if (labels.isEmpty()) {
            throw Refusal.noData();
        }
        if (undecided) {
            throw new Refusal("it has " + Wording.count(labels.size(), "label") + ", and they are never pooled. Give"
                            + " --label one of " + Wording.list(labels) + ".")
                    .withAnswers(labels.stream()
                            .map(label -> ReadOptions.of(ReadOption.LABEL, label))
                            .toList());
        }
    }
}
