package org.unseen.formats.internal.file;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;
import org.unseen.formats.SampleFile;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Numeral;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.RowSource;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.grid.Splitter;

/** A file, a sheet or a bundle of files, unpacked and ready for a format. */
public final class Document implements SampleFile {
    private final Input input;
    private final ReadContext reading;
    private final boolean sheet;
    private final @Nullable Bundle bundle;
    private final Preview preview;
    private final Numerals numerals = new Numerals(true);

    private boolean open;
    private @Nullable Lines lines;
    private @Nullable Splitter splitter;
    private @Nullable Grid grid;

    /** Work on one file of a bundle. */
    public interface Task<T> {
        T run(Document part) throws IOException;
    }

    private Document(Input input, ReadContext reading, boolean sheet, @Nullable Bundle bundle) throws IOException {
        this.input = input;
        this.reading = reading;
        this.sheet = sheet;
        this.bundle = bundle;
        this.preview = new Preview(input);
    }

    static Document of(Input input, ReadContext reading) throws IOException {
        return new Document(Encodings.narrow(input, reading), reading, false, null);
    }

    static Document ofSheet(Grid rows, ReadContext reading) throws IOException {
        return new Document(Input.of(new SheetText(rows), null), reading, true, null);
    }

    static Document ofBundle(Bundle bundle, Input input, ReadContext reading) throws IOException {
        return new Document(input, reading, false, bundle);
    }

    /** Ends the time of looking: from now on the bytes may be consumed. */
    void open() {
        open = true;
    }

    @Override
    public String name() {
        return reading.fileName();
    }

    /** Whether the name has an extension such as ".inp", last or before that of a container. */
    public boolean hasExtension(String extension) {
        return (name().toLowerCase(Locale.ROOT) + ".").contains(extension + ".");
    }

    @Override
    public byte[] firstBytes() {
        return preview.bytes();
    }

    @Override
    public List<String> firstLines() {
        return preview.lines();
    }

    public Preview preview() {
        return preview;
    }

    @Override
    public @Nullable String nextLine() throws IOException {
        if (lines == null) {
            lines = new Lines(bytes());
        }
        return lines.next();
    }

    /** The number of the line that {@link #nextLine} gave last, or 0. */
    public long line() {
        return lines == null ? 0 : lines.number();
    }

    @Override
    public Input bytes() {
        checkState(open, "a file may not be read while it is being recognised");
        return input;
    }

    /** The text as cells. */
    public Grid grid(Separator separator, boolean quoting) throws IOException {
        splitter = new Splitter(bytes(), separator, quoting && !sheet);
        grid = Grid.ofText(splitter, separator);
        reading.markup().setCorner(grid.corner());
        return grid;
    }

    /** The same without some rows. */
    public Grid grid(Separator separator, boolean quoting, Predicate<Row> skipped) throws IOException {
        Splitter all = new Splitter(bytes(), separator, quoting && !sheet);
        RowSource kept = row -> {
            boolean found = all.next(row);
            while (found && skipped.test(row)) {
                found = all.next(row);
            }
            return found;
        };
        splitter = all;
        grid = sheet ? Grid.ofWorksheet(kept) : Grid.ofText(kept, separator);
        reading.markup().setCorner(grid.corner());
        return grid;
    }

    @Override
    public long count(String cell) {
        Long plain = Longs.tryParse(cell);
        if (plain != null && plain >= 0 && plain <= Tally.MAX_TOTAL) {
            return plain;
        }
        Numeral numeral = numerals.parse(cell.strip());
        if (numeral.kind() != Numeral.Kind.COUNT) {
            throw refusal(numeral.complaintAbout("a count", cell));
        }
        return (long) numeral.value();
    }

    @Override
    public Refusal refusal(String problem) {
        return new Refusal(line() == 0 ? "" : "line " + line(), problem);
    }

    public ReadContext reading() {
        return reading;
    }

    public boolean isText() {
        return bundle == null && preview.isText();
    }

    /** Whether it is a worksheet, whose rows end at their last filled cell. */
    public boolean isSheet() {
        return sheet;
    }

    /** The files in it, if it is an archive or a folder. */
    public @Nullable Bundle bundle() {
        return bundle;
    }

    /** Runs a task on one file of the bundle. */
    public <T> T readPart(String name, Task<T> task) throws IOException {
        if (bundle == null || !bundle.fileNames().contains(name)) {
            throw new Refusal("it lacks the file " + Wording.quote(name) + ". Copy or export it again.");
        }
        try (InputStream in = bundle.open(name)) {
            Document part = of(bundle instanceof Archive ? input.unpacked(in) : Input.of(in, null), reading);
            part.open();
            T result = task.run(part);
            part.warnOfText();
            return result;
        } catch (Refusal refusal) {
            throw refusal.inFile(name);
        }
    }

    /** Says what was odd about the text that was read. */
    void warnOfText() {
        if ((grid != null && grid.usedCodePage()) || (lines != null && lines.usedCodePage())) {
            reading.warn("The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        if (splitter != null && splitter.multilineRows() > 0) {
            reading.warn("In " + Wording.count(splitter.multilineRows(), "row") + ", a quoted cell runs over several"
                    + " lines, which were read as one.");
        }
    }
}
