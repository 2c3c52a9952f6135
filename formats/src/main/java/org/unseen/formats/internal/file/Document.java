package org.unseen.formats.internal.file;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;
import org.unseen.formats.SampleFile;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.Limits;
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

/** A file, a sheet or a bundle of files, unpacked and ready for a format. Its start can be looked at again and again. */
public final class Document implements SampleFile {
    private static final int SHORTEST_START = 1 << 14;
    private static final int ENOUGH_LINES = 12;
    private static final int FIRST_LINES = 100;

    private static final CharMatcher PADDING = CharMatcher.anyOf(" \"");

    private final Input input;
    private final ReadContext reading;
    private final boolean sheet;
    private final @Nullable Bundle bundle;
    private final byte[] start;
    private final boolean text;
    private final List<String> firstLines = new ArrayList<>();
    private final Numerals numerals = new Numerals(true);

    private boolean whole;
    private boolean open;
    private @Nullable List<Heading> headings;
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
        this.start = peekLines();
        this.text = bundle == null && !new String(start, ISO_8859_1).contains("\0");
        Lines first = new Lines(new ByteArrayInputStream(start));
        for (String line = text ? first.next() : null; line != null; line = first.next()) {
            if (firstLines.size() == FIRST_LINES) {
                whole = false;
                break;
            }
            firstLines.add(line);
        }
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

    /** Enough whole lines to tell the format from, or the start of the first if that is very long. */
    private byte[] peekLines() throws IOException {
        for (int size = SHORTEST_START; ; size *= 2) {
            byte[] bytes = input.peek(size);
            if (bytes.length < size) {
                whole = true;
                return bytes;
            }
            int count = 0;
            int end = 0;
            for (int at = 1; at < size; at++) {
                if ((bytes[at] == '\n' || bytes[at] == '\r') && bytes[at - 1] != '\n' && bytes[at - 1] != '\r') {
                    count++;
                    end = at;
                }
            }
            if (count >= ENOUGH_LINES || size >= Limits.CELL_BYTES) {
                return count < ENOUGH_LINES ? bytes : Arrays.copyOf(bytes, end);
            }
        }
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
        return start.clone();
    }

    public boolean startsWith(String signature) {
        return new String(start, 0, Math.min(start.length, signature.length()), ISO_8859_1).equals(signature);
    }

    @Override
    public List<String> firstLines() {
        return Collections.unmodifiableList(firstLines);
    }

    /** Whether {@link #firstLines} are all that there are. */
    public boolean isShort() {
        return whole;
    }

    /** The first line that is neither blank nor a comment, or "". */
    public String firstUncommentedLine() {
        for (String line : firstLines) {
            if (!line.isBlank() && !line.startsWith("#")) {
                return line;
            }
        }
        return "";
    }

    /** The first lines that could be a header. */
    public List<Heading> headings() {
        if (headings == null) {
            headings = new ArrayList<>();
            int uncommented = 0;
            for (int index = 0; index < firstLines.size() && uncommented < ENOUGH_LINES; index++) {
                String line = firstLines.get(index);
                uncommented += line.isBlank() || line.startsWith("#") ? 0 : 1;
                if (!line.isBlank() && !Character.isDigit(line.charAt(0))) {
                    headings.add(Heading.glimpse(index + 1, line));
                }
            }
        }
        return headings;
    }

    /** The first rows below a line, split roughly, without comments, empty rows and empty cells at their ends. */
    public List<List<String>> firstRows(long below, Separator separator) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : firstLines.subList((int) below, firstLines.size())) {
            List<String> cells = line.startsWith("#") ? List.of() : Heading.splitRoughly(line, separator);
            int extent = cells.size();
            while (extent > 0 && cells.get(extent - 1).isEmpty()) {
                extent--;
            }
            if (extent > 0) {
                rows.add(cells.subList(0, extent));
            }
        }
        return rows;
    }

    /** The number of the first line, among the few that titles could take, that starts with a number; or 0. */
    public int firstNumericLine() {
        int uncommented = 0;
        for (int index = 0; index < firstLines.size() && uncommented < ENOUGH_LINES; index++) {
            String line = firstLines.get(index);
            int start = PADDING.negate().indexIn(line);
            if (start >= 0 && Character.isDigit(line.charAt(start))) {
                return index + 1;
            }
            uncommented += line.startsWith("#") ? 0 : 1;
        }
        return 0;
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
        return text;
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
