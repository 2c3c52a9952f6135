package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.NameIndex;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.JoinedCells;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.NameForm;

/** Numbers the samples of records as they come, each with its details. */
final class RecordSamples {
    static final int UNNAMED = -1;

    private final List<ColumnProfile> columns;
    private final boolean areGroups;
    private final String soleName;
    private final JoinedCells namer;
    private final Map<ReadOption, JoinedCells> detailNamers = new EnumMap<>(ReadOption.class);

    /** Where one cell decides, its bytes are looked up without being decoded. */
    private final @Nullable NameIndex index;

    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Map<ReadOption, String>> details = new ArrayList<>();

    RecordSamples(RecordColumns roles, ReadContext context) {
        boolean fillsDown = context.options().has(ReadOption.FILL_DOWN);
        this.areGroups = roles.sample().isEmpty() && !roles.details().isEmpty();
        this.columns = areGroups ? roles.details().values().iterator().next() : roles.sample();
        this.soleName = context.defaultSampleName();
        this.namer = new JoinedCells(columns, fillsDown);
        roles.details().forEach((option, its) -> detailNamers.put(option, new JoinedCells(its, fillsDown)));
        this.index = columns.size() == 1 && detailNamers.isEmpty() && !fillsDown
                ? new NameIndex(columns.get(0).index(), this::find)
                : null;
    }

    /** None if the whole file is one sample. */
    List<ColumnProfile> columns() {
        return columns;
    }

    /** The cell that names a row's sample, or starts to; empty if there is none. */
    String firstCellOf(Row row) {
        return columns.isEmpty() ? "" : row.text(columns.get(0).index());
    }

    boolean isBlankIn(Row row) {
        return !columns.isEmpty() && row.isBlank(columns.get(0).index());
    }

    boolean areToldByOneCellAtMost() {
        return index != null || columns.isEmpty();
    }

    List<Label> labels() {
        return labels;
    }

    Matrix.Column withCounts(int sample, SparseVector counts) {
        return new Matrix.Column(labels.get(sample), counts).withDetails(details.get(sample));
    }

    /** habitat,point,species / oak,1,wren / spruce,1,tit: point 1 may be two places, or one that was met twice. */
    void warnOfNamesakes(List<ColumnProfile> unused, ReadContext context) {
        for (ColumnProfile other : columns.size() == 1 ? unused : List.<ColumnProfile>of()) {
            ColumnProfile sample = columns.get(0);
            boolean mayHoldIt = other.index() < sample.index()
                    && other.isText()
                    && !other.heading().isDetail()
                    && other.form() != NameForm.DATE
                    && other.standsInRuns();
            if (mayHoldIt && SpeciesNamer.tellsApart(other, sample)) {
                String both = String.join(",", ColumnProfile.references(List.of(other, sample)));
                context.warn("Pooled the records of one " + sample.quoted() + " over several values of "
                        + other.quoted() + ". To keep them apart, give "
                        + Wording.commandLine(List.of(ReadOption.SAMPLE_COLUMN.toString(), both)) + ".");
            }
        }
    }

    /** {@link #UNNAMED} if a cell of the sample or of a detail is blank. */
    int numberOf(Row row) {
        if (columns.isEmpty()) {
            return labels.isEmpty() ? add(new Label(soleName, 0), Map.of()) : 0;
        }
        return index != null ? index.numberOf(row) : find(row);
    }

    private int find(Row row) {
        String name = namer.of(row);
        boolean incomplete = namer.hadBlank();
        Map<ReadOption, String> its = new EnumMap<>(ReadOption.class);
        for (Map.Entry<ReadOption, JoinedCells> detail : detailNamers.entrySet()) {
            its.put(detail.getKey(), detail.getValue().of(row));
            incomplete |= detail.getValue().hadBlank();
        }
        if (incomplete) {
            return UNNAMED;
        }
        Integer known = numbers.putIfAbsent(List.of(its, name), labels.size());
        if (known != null) {
            return known;
        }
        // Groups that are the samples already are not to be pooled again.
        return add(
                new Label(name, row.line()),
                areGroups ? Maps.filterKeys(its, option -> option != ReadOption.GROUP_COLUMN) : its);
    }

    private int add(Label label, Map<ReadOption, String> its) {
        labels.add(label);
        details.add(its);
        return labels.size() - 1;
    }
}
