package org.unseen.formats.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.grid.Splitter;
import org.unseen.formats.internal.layout.Dialect;
import org.unseen.formats.internal.layout.HistoriesLayout;
import org.unseen.formats.internal.layout.Layouts;

/** Text in any encoding: delimited rows, capture histories or JSON. */
final class Text implements Format {
    private static final int SHORTEST_START = 1 << 14;
    private static final int ENOUGH_LINES = 12;

    @Override
    public Contents read(Input raw, ReadContext reading) throws IOException {
        Input input = Encodings.narrow(raw, reading);
        byte[] start = firstLines(input);
        for (byte letter : start) {
            if (letter == 0) {
                throw new Refusal("it holds NUL bytes, so it is neither text nor a known format. Give CSV, Excel"
                        + " (.xlsx), BIOM or .qza.");
            }
        }
        if (isJson(start)) {
            return new BiomJson().read(input, reading);
        }
        if (HistoriesLayout.fits(start, reading)) {
            Grid lines = Grid.ofText(new Splitter(input, Separator.NONE, false), Separator.NONE);
            return HistoriesLayout.read(lines, reading);
        }
        Dialect dialect = Dialect.of(start);
        reading.describe(dialect.separator().description());
        Splitter splitter = new Splitter(input, dialect.separator(), dialect.quoting());
        Grid grid = Grid.ofText(splitter, dialect.separator());
        Contents contents = Layouts.read(grid, reading);
        if (grid.usedCodePage()) {
            reading.warn("The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        if (splitter.multilineRows() > 0) {
            reading.warn("In " + Wording.count(splitter.multilineRows(), "row") + ", a quoted cell runs over several"
                    + " lines, which were read as one.");
        }
        return contents;
    }

    private static boolean isJson(byte[] start) {
        String text = new String(start, ISO_8859_1).stripLeading();
        return text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
    }

    /** Enough whole lines to tell the dialect from, or the start of the first if that is very long. */
    private static byte[] firstLines(Input input) throws IOException {
        for (int size = SHORTEST_START; ; size *= 2) {
            byte[] start = input.peek(size);
            if (start.length < size) {
                return start;
            }
            int lines = 0;
            int end = 0;
            for (int at = 1; at < size; at++) {
                if ((start[at] == '\n' || start[at] == '\r') && start[at - 1] != '\n' && start[at - 1] != '\r') {
                    lines++;
                    end = at;
                }
            }
            if (lines >= ENOUGH_LINES || size >= Limits.CELL_BYTES) {
                return lines < ENOUGH_LINES ? start : Arrays.copyOf(start, end);
            }
        }
    }
}
