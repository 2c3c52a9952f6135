package org.unseen.formats.internal.layout.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Role;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.CountReader;
import org.unseen.formats.internal.layout.cells.JoinedCells;
import org.unseen.formats.internal.layout.cells.SkippedColumns;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.margin.Margins;
import org.unseen.formats.internal.margin.TableSide;
import org.unseen.formats.internal.sheet.Body;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Reads a matrix of species by samples, either way round. */
public final class TableReader {
    private final Header header;
    private final TableColumns shape;
    private final ReadContext context;
    private final boolean speciesInRows;
    private final @Nullable SpeciesNamer speciesNamer;
    private final JoinedCells sampleNamer;
    private final SampleDetails details;
    private final SeveralTables severalTables;
    private final Numerals numerals;
    private final CountColumn[] columns;

    /** Where each column stands in a row, so that passing over a 0 touches no column. */
    private final int[] cells;

    private final List<Label> rowLabels = new ArrayList<>();
    private final LineCounter rowsWithoutCounts = new LineCounter();
    private boolean areListsSideBySide;
    private String family = "";

    private TableReader(Grid grid, Header header, TableColumns shape, ReadContext context) {
        this.header = header;
        this.shape = shape;
        this.context = context;
        this.speciesInRows = shape.rows() == Rows.SPECIES;
        List<ColumnProfile> others = new ArrayList<>(header.columns());
        others.removeAll(shape.label());
        this.speciesNamer =
                speciesInRows && !shape.label().isEmpty() ? new SpeciesNamer(shape.label(), others, false) : null;
        this.sampleNamer = new JoinedCells(shape.label(), context.options().has(ReadOption.FILL_DOWN));
        this.details = new SampleDetails(header, shape, context);
        this.severalTables = new SeveralTables(header, shape);
        this.numerals = CountReader.numerals(grid, shape.counts());
        this.columns = new CountColumn[shape.counts().size()];
        this.cells = new int[columns.length];
        for (int column = 0; column < columns.length; column++) {
            cells[column] = shape.counts().get(column).index();
            columns[column] = new CountColumn(shape.counts().get(column));
        }
    }

    public static Matrix read(Grid grid, Header header, TableColumns shape, ReadContext context) throws IOException {
        if (!header.isPresent()) {
            context.warn("Found no header, so line " + header.line() + " was read as data.");
        }
        TableReader table = new TableReader(grid, header, shape, context);
        Body body = new Body(grid, header, shape.label(), true, context);
        body.read(table::add, () -> new TableSkimmer(table, body, table.cells));
        return table.finish();
    }

    void add(Row row) {
        int index = rowLabels.size();
        if (!addLabel(row)) {
            return;
        }
        for (int column = 0; column < cells.length; column++) {
            if (!row.isZero(cells[column])) {
                columns[column].add(index, row, numerals, context.allowsFractions());
            }
        }
    }

    /** The same for a row whose cells other than 0 were {@linkplain TableSkimmer skimmed}. */
    void add(Row row, int[] entries, int from, int to) {
        int index = rowLabels.size();
        if (addLabel(row)) {
            addSkimmed(index, row, entries, from, to);
        }
    }

    private void addSkimmed(int index, Row row, int[] entries, int from, int to) {
        for (int entry = from; entry < to; entry += 2) {
            CountColumn column = columns[entries[entry]];
            if (entries[entry + 1] > 0) {
                column.values().addCount(index, entries[entry + 1]);
            } else {
                column.add(index, row, numerals, context.allowsFractions());
            }
        }
    }

    /** Whether the row is one of counts. If so, it is given the next index. */
    private boolean addLabel(Row row) {
        int index = rowLabels.size();
        String name = shape.label().isEmpty()
                ? "row " + (index + 1)
                : speciesNamer != null ? speciesNamer.of(row) : sampleNamer.of(row);
        if (details.isRowOfDetails(name, row)) {
            return false;
        }
        severalTables.refuseHeader(row, name, index == 0);
        if (index == 0 && Orientation.headsTheRows(row)) {
            context.markup().markRow(row.line(), name, Role.HEADER, "");
            return false;
        }
        if (!hasCounts(row) && (name.isEmpty() || Vocabulary.isTotal(name))) {
            rowsWithoutCounts.add(row);
            context.markup().markRow(row.line(), name, Role.LEFT_OUT, "no counts");
            return false;
        }
        rowLabels.add(new Label(speciesInRows ? withFamilyAbove(name, row) : name, row.line()));
        details.addRow(row);
        return true;
    }

    /** Baetidae,, / sp. 1,3,0 / Elmidae,, / sp. 1,0,2 */
    private String withFamilyAbove(String name, Row row) {
        if (row.extent() == 1 && NameForm.isHigherTaxon(name)) {
            family = name;
        }
        return !family.isEmpty() && NameForm.isPlaceholder(name) ? family + " " + name : name;
    }

    private boolean hasCounts(Row row) {
        for (int cell : cells) {
            if (!row.isBlank(cell) && (Numerals.isNumber(row, cell) || Vocabulary.isTick(row.text(cell)))) {
                return true;
            }
        }
        return false;
    }

    private Matrix finish() {
        List<CountColumn> kept = withoutText();
        TableFaults faults = new TableFaults(kept, rowLabels, speciesInRows);
        List<Label> columnLabels = new ArrayList<>();
        List<SparseVector> vectors = new ArrayList<>();
        for (CountColumn column : kept) {
            ColumnProfile profile = column.profile();
            columnLabels.add(
                    new Label(header.isPresent() ? profile.name() : profile.nameOrPosition(), profile.index() + 1L));
            vectors.add(column.values());
        }
        TableSide rowSide = new TableSide(TableSide.Kind.ROWS, speciesInRows, rowLabels, faults.unusableRows());
        TableSide columnSide =
                new TableSide(TableSide.Kind.COLUMNS, !speciesInRows, columnLabels, faults.unusableColumns());
        Margins margins = new Margins(rowSide, columnSide, vectors, context);
        margins.find();
        details.checkRows(rowLabels, rowSide.leftOut());
        margins.settle();
        faults.refuseAny(rowSide.leftOut(), columnSide.leftOut(), context);
        rowsWithoutCounts.report(context, "Skipped ", "row", " with neither counts nor a name other than a total's");
        details.noteOthers(speciesInRows ? rowSide : columnSide, speciesInRows ? rowLabels : columnLabels);
        columnLabels.replaceAll(label -> new Label(details.withFamilyAbove(label), header.line()));
        return speciesInRows
                ? withSpeciesInRows(kept, columnLabels, rowSide.leftOut(), columnSide.leftOut())
                : withSamplesInRows(vectors, columnLabels, columnSide.leftOut(), rowSide.leftOut());
    }

    /** The columns that are left once those of text, and those with nothing in them, are gone. */
    private List<CountColumn> withoutText() {
        int rows = rowLabels.size();
        long ofTicks =
                Arrays.stream(columns).filter(column -> column.isTicks(rows)).count();
        boolean isTableOfTicks = 2 * ofTicks > columns.length - header.voids().size();
        List<CountColumn> kept = new ArrayList<>();
        List<ColumnProfile> skipped = new ArrayList<>(shape.skipped());
        for (CountColumn column : columns) {
            // species,native,P1,P2 / oak,TRUE,3,1
            if (column.isText(rows) || (column.isYesOrNo(rows) && !isTableOfTicks)) {
                skipped.add(column.profile());
            } else if (!column.isEmpty(rows) || !column.profile().name().isEmpty()) {
                kept.add(column);
            } else {
                context.markup().markColumn(column.profile().index(), Role.UNKNOWN);
            }
        }
        if (kept.isEmpty() || rows == 0) {
            throw new Refusal("no column holds counts. If each row is one individual, give --layout records and name"
                            + " the species with --species-column.")
                    .withAnswers(List.of(ReadOptions.of(ReadOption.LAYOUT, Layout.RECORDS)));
        }
        skipped.removeAll(speciesNamer == null ? List.of() : speciesNamer.report(context));
        areListsSideBySide = severalTables.areSideBySide(skipped);
        SkippedColumns.report(skipped, context);
        for (ColumnProfile column : speciesInRows ? List.<ColumnProfile>of() : skipped) {
            context.markup().addDetail(column.name());
        }
        return kept;
    }

    private Matrix withSpeciesInRows(List<CountColumn> kept, List<Label> labels, BitSet noSpecies, BitSet noSamples) {
        context.describe("a table with a row per species");
        if (!areListsSideBySide) {
            askAboutUnnamedSpecies(noSpecies);
        }
        if (shape.label().isEmpty() && kept.size() > 1) {
            context.matchByPosition();
        }
        if (kept.size() == 1 && kept.get(0).profile().name().isEmpty()) {
            labels.set(0, new Label(context.defaultSampleName(), 0));
        }
        List<Matrix.Column> samples = new ArrayList<>();
        for (int at = 0; at < kept.size(); at++) {
            samples.add(details.ofColumn(
                    kept.get(at).profile().index(), labels.get(at), kept.get(at).values()));
        }
        return build(new Matrix(rowLabels, samples, true), noSpecies, noSamples);
    }

    /** Genus,Species,P1 / NA,NA,3 / NA,NA,1: summed, all that could not be identified would be one species. */
    private void askAboutUnnamedSpecies(BitSet leftOut) {
        int unnamed = 0;
        for (int row = leftOut.nextClearBit(0); row < rowLabels.size(); row = leftOut.nextClearBit(row + 1)) {
            unnamed += Vocabulary.isMissingInEveryPart(rowLabels.get(row).name()) ? 1 : 0;
        }
        if (unnamed > 1 && !context.options().has(ReadOption.KEEP_ALL)) {
            List<ColumnProfile> names = new ArrayList<>(header.columns());
            names.removeIf(column -> column.isNumeric() && !shape.label().contains(column));
            throw new Refusal(
                            unnamed + " rows have NA for their species. To take each row for a species of"
                                    + " its own, leave out the names with --ignore-columns; to sum those rows, give --keep-all.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.IGNORE_COLUMNS, ColumnProfile.references(names))
                                    .with(ReadOption.ROWS, Rows.SPECIES),
                            ReadOptions.NONE.with(ReadOption.KEEP_ALL)));
        }
    }

    private Matrix withSamplesInRows(
            List<SparseVector> vectors, List<Label> labels, BitSet noSpecies, BitSet noSamples) {
        context.describe("a table with a column per species");
        List<SparseVector> rows = Matrix.transpose(vectors, rowLabels.size());
        List<Matrix.Column> samples = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            samples.add(details.ofRow(row, rowLabels.get(row), rows.get(row)));
        }
        return build(new Matrix(labels, samples, true), noSpecies, noSamples);
    }

    private Matrix build(Matrix all, BitSet noSpecies, BitSet noSamples) {
        Matrix matrix = all.withoutSamples(noSamples).withoutSpecies(noSpecies);
        details.checkFound();
        if (areListsSideBySide) {
            context.warn("Read the lists that stand side by side without their names, so they cannot be matched. To"
                    + " match them, write them one below another, with a column of samples.");
            return new Matrix(Label.numbered(matrix.species().size()), matrix.columns(), false);
        }
        return Matrix.ofListedSpecies(matrix.species(), matrix.columns(), context);
    }
}
