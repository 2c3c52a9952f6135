package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.grid.Separator;

/** The start of a file, which every format may look at before one of them reads it. */
public final class Preview {
    private static final int SHORTEST_START = 1 << 14;
    private static final int ENOUGH_LINES = 12;
    private static final int FIRST_LINES = 100;

    private static final CharMatcher PADDING = CharMatcher.anyOf(" \"");

    /** A line of data may be longer, in a table of many samples. */
    private static final int LONGEST_ROW_OF_A_TOOL = 1000;

    private final byte[] start;
    private final boolean text;
    private final List<String> firstLines = new ArrayList<>();
    private boolean whole;
    private @Nullable List<Heading> headings;

    Preview(Input input) throws IOException {
        this.start = peekLines(input);
        this.text = !new String(start, ISO_8859_1).contains("\0");
        Lines first = new Lines(new ByteArrayInputStream(start));
        for (String line = text ? first.next() : null; line != null; line = first.next()) {
            if (firstLines.size() == FIRST_LINES) {
                whole = false;
                break;
            }
            firstLines.add(line);
        }
    }

    /** Enough whole lines to tell the format from, or the start of the first if that is very long. */
    private byte[] peekLines(Input input) throws IOException {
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

    byte[] bytes() {
        return start.clone();
    }

    boolean isText() {
        return text;
    }

    List<String> lines() {
        return Collections.unmodifiableList(firstLines);
    }

    public boolean startsWith(String signature) {
        return new String(start, 0, Math.min(start.length, signature.length()), ISO_8859_1).equals(signature);
    }

    /** Whether the first lines are all that there are. */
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
                boolean isWideData =
                        !headings.isEmpty() && line.length() > LONGEST_ROW_OF_A_TOOL && hasNumbersMidway(line);
                if (!line.isBlank() && !Character.isDigit(line.charAt(0)) && !isWideData) {
                    headings.add(Heading.glimpse(index + 1, line));
                }
            }
        }
        return headings;
    }

    private static boolean hasNumbersMidway(String line) {
        return CharMatcher.anyOf("0123456789.,;\t ")
                .matchesAllOf(line.substring(line.length() / 2, line.length() / 2 + 100));
    }

    /** The first rows below a line, split roughly, without comments, empty rows and empty cells at their ends. */
    public List<List<String>> firstRows(long below, Separator separator) {
        return firstRows(below, separator, FIRST_LINES);
    }

    /** At most so many of them. */
    public List<List<String>> firstRows(long below, Separator separator, int most) {
        List<List<String>> rows = new ArrayList<>();
        for (int index = (int) below; index < firstLines.size() && rows.size() < most; index++) {
            String line = firstLines.get(index);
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
}
