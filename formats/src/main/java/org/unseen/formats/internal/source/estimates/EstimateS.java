package org.unseen.formats.internal.source.estimates;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/**
 * EstimateS: a title, the numbers of species and samples, and the counts. A batch holds several such sets, each of which
 * is a group of samples.
 *
 * <pre>
 * Dune plots  *SampleSet*  1  0  0
 * 2  3
 * 2  0  1
 * 4  0  2
 * </pre>
 */
public final class EstimateS extends BuiltInFormat {
    public EstimateS() {
        super("estimates");
    }

    @Override
    protected boolean yields() {
        return true;
    }

    @Override
    protected boolean recognises(Document file) {
        List<String> lines = filledLines(file);
        Layout layout = file.reading().options().layout();
        if (lines.size() < 3 || lines.get(0).startsWith("#") || (layout != null && layout != Layout.TABLE)) {
            return false;
        }
        if (isBatchTitle(lines.get(0)) || isSetTitle(lines.get(0))) {
            return true;
        }
        Separator separator = Heading.separatorOf(lines.get(1));
        List<String> size = filledCells(lines.get(1), separator);
        Integer species = size.size() == 2 ? Ints.tryParse(size.get(0)) : null;
        Integer samples = size.size() == 2 ? Ints.tryParse(size.get(1)) : null;
        if (species == null
                || samples == null
                || species < 2
                || samples < 1
                || lines.get(0).chars().noneMatch(Character::isLetter)) {
            return false;
        }
        List<String> last = filledCells(lines.get(lines.size() - 1), separator);
        List<String> title = filledCells(lines.get(0), separator);
        if (last.size() > 2) {
            return (separator == Separator.SPACES || title.size() < last.size() - 1)
                    && (last.size() == 3
                            || isAbout(last.size(), samples)
                            || isAbout(last.size(), species)
                            || !file.preview().isShort());
        }
        // Two columns of numbers under a title are as a rule frequency counts, so here the size must be seen to fit.
        boolean named = last.size() == 2 && Doubles.tryParse(last.get(0)) == null;
        int rows = lines.size() - 2;
        if (!named) {
            return samples == last.size() && (file.preview().isShort() ? rows == species : rows <= species);
        }
        // A word list may start with a number that was seen once, but then a header stands above it.
        boolean mayBeHeader = title.size() == 2
                && (separator != Separator.SPACES
                        || HeadingKind.of(title.get(1)).isCount());
        return samples == 1 && (!mayBeHeader || (file.preview().isShort() && rows == species));
    }

    /** Whether a row has so many counts, after any labels. */
    private static boolean isAbout(int cells, int counts) {
        return cells >= counts && cells <= counts + 2;
    }

    private static List<String> filledLines(Document file) {
        List<String> lines = new ArrayList<>(file.firstLines());
        lines.removeIf(String::isBlank);
        return lines;
    }

    private static List<String> filledCells(String line, Separator separator) {
        List<String> cells = Heading.splitRoughly(line, separator);
        cells.removeAll(List.of(""));
        return cells;
    }

    private static boolean isBatchTitle(String text) {
        return text.contains("*MultipleSampleSets*") || text.contains("*MultipleIndividuals*");
    }

    private static boolean isSetTitle(String text) {
        return text.contains("*SampleSet*") || text.contains("*Individuals*");
    }

    @Override
    protected Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        List<String> lines = filledLines(file);
        int sizeLine = !lines.isEmpty() && isBatchTitle(lines.get(0)) ? 2 : 1;
        if (lines.size() <= sizeLine) {
            throw Refusal.noData();
        }
        Separator separator = Heading.separatorOf(lines.get(sizeLine));
        Grid grid = file.grid(separator, true);
        List<CountSet> sets = new ArrayList<>();
        for (Row row = grid.next(); row != null; row = grid.next()) {
            List<String> cells = row.texts();
            if (cells.stream().anyMatch(EstimateS::isBatchTitle)) {
                continue;
            }
            if (sets.isEmpty() || cells.stream().anyMatch(EstimateS::isSetTitle)) {
                sets.add(new CountSet(cells, row.line(), separator == Separator.SPACES, reading));
            } else {
                sets.get(sets.size() - 1).add(cells, row.line());
            }
        }
        reading.honourLayout(Layout.TABLE);
        reading.honour(ReadOption.ROWS);
        reading.describe("an EstimateS file" + (sets.size() > 1 ? " of " + sets.size() + " sets" : ""));
        Labels species = new Labels();
        List<Matrix.Column> columns = new ArrayList<>();
        for (CountSet set : sets) {
            columns.addAll(set.columns(species, sets.size() > 1));
        }
        boolean named = sets.stream().allMatch(CountSet::namesSpecies);
        if (!named && sets.size() == 1) {
            reading.matchByPosition();
        }
        return new Matrix(species.list(), columns, named || sets.size() == 1);
    }
}
