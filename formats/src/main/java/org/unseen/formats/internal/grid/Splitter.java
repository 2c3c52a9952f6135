package org.unseen.formats.internal.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.BitSet;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.Refusal;

/**
 * Splits delimited text into rows without copying it. The text is UTF-8 or a code page, where separators, quotation
 * marks and line ends are single bytes. Quoting follows RFC 4180; a quotation mark that does not enclose a whole cell
 * is an ordinary letter.
 *
 * <p>A line feed always stands after the last byte of the buffer, so scanning needs no test for its end. A row that
 * reaches that far is split again once more has been read.
 */
public final class Splitter implements RowSource {

    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int NOT_QUOTED = -1;

    private final Separator dialect;
    private final byte separator;
    private final boolean splitsAtSpaces;
    private final boolean quoting;
    private final BitSet escapedCells = new BitSet();

    private InputStream in;

    private byte[] buffer;
    private int position;
    private int limit;
    private boolean exhausted;
    private long line = 1;
    private int quotedLineEnds;
    private long multilineRows;

    public Splitter(InputStream in, Separator separator, boolean quoting) {
        this(in, separator, quoting, FIRST_BUFFER_BYTES);
    }

    Splitter(InputStream in, Separator separator, boolean quoting, int bufferBytes) {
        this.in = in;
        this.dialect = separator;
        this.separator = separator.symbol();
        this.splitsAtSpaces = separator == Separator.SPACES;
        this.quoting = quoting;
        this.buffer = new byte[bufferBytes + 1];
        buffer[0] = '\n';
    }

    /** A splitter of the same dialect for a block of whole lines, which it counts from 0. */
    Splitter over(byte[] block, int length) {
        Splitter part = new Splitter(InputStream.nullInputStream(), dialect, quoting, 0);

        part.buffer = block;
        part.limit = length;
        part.exhausted = true;
        part.line = 0;
        block[length] = '\n';
        return part;
    }

    /** Hands over the bytes that are not yet split, until {@link #resume}. */
    InputStream unsplit() {
        InputStream buffered = new ByteArrayInputStream(Arrays.copyOfRange(buffer, position, limit));
        return exhausted ? buffered : new SequenceInputStream(buffered, in);
    }

    /** Counts the lines that the splitter of a block has split. */
    void countAsRead(Splitter part) {
        line += part.line;
        multilineRows += part.multilineRows;
    }

    void resume(InputStream rest) {
        in = rest;
        position = 0;
        limit = 0;
        exhausted = false;
        buffer[0] = '\n';
    }

    /** Passes over rows of a block that were cut otherwise. */
    void skipTo(int start, long itsLine) {
        position = start;
        line = itsLine;
    }

    byte separator() {
        return separator;
    }

    boolean isQuoting() {
        return quoting;
    }

    /** The line on which the next row starts. */
    long line() {
        return line;
    }

    /** Where in the buffer the next row starts. */
    int position() {
        return position;
    }

    /** The number of rows so far in which a quoted cell ran over a line end. */
    public long multilineRows() {
        return multilineRows;
    }

    @Override
    public boolean next(Row row) throws IOException {
        while (position < limit || !exhausted) {
            int end = split(row);
            // One byte more tells a lone carriage return from the first half of CR LF.
            if (end + 1 < limit || exhausted) {
                finish(row, end);
                return true;
            }
            refill(row);
        }
        return false;
    }

    /** The next row of a block. */
    boolean nextInBuffer(Row row) {
        if (position == limit) {
            return false;
        }
        finish(row, split(row));
        return true;
    }

    /** Gives the row the cells that start at the position, and returns where they end. */
    private int split(Row row) {
        row.reset(buffer, line);
        quotedLineEnds = 0;
        escapedCells.clear();
        return splitsAtSpaces ? splitAtSpaces(row) : splitAtSeparators(row);
    }

    private int splitAtSeparators(Row row) {
        byte[] bytes = buffer;
        for (int at = position; ; at++) {
            while (bytes[at] == ' ') {
                at++;
            }
            int end = bytes[at] == '"' ? addQuoted(row, at) : NOT_QUOTED;
            if (end == NOT_QUOTED) {
                end = at;
                while (bytes[end] != separator && !isLineEnd(bytes[end])) {
                    end++;
                }
                row.add(at, end);
            }
            if (isLineEnd(bytes[end])) {
                return end;
            }
            at = end;
        }
    }

    private int splitAtSpaces(Row row) {
        for (int at = position; ; ) {
            while (isSpace(buffer[at])) {
                at++;
            }
            if (isLineEnd(buffer[at])) {
                return at;
            }
            int end = buffer[at] == '"' ? addQuoted(row, at) : NOT_QUOTED;
            if (end == NOT_QUOTED) {
                end = at;
                while (!isSpace(buffer[end]) && !isLineEnd(buffer[end])) {
                    end++;
                }
                row.add(at, end);
            }
            at = end;
        }
    }

    /** Adds the cell that a quotation mark opens, and returns where it ends; or adds none, if it is not one. */
    private int addQuoted(Row row, int open) {
        if (!quoting) {
            return NOT_QUOTED;
        }
        boolean escaped = false;
        int lineEnds = 0;
        int close = open + 1;
        for (; close < limit && (buffer[close] != '"' || buffer[close + 1] == '"'); close++) {
            if (buffer[close] == '"') {
                escaped = true;
                close++;
            } else if (isLineEnd(buffer[close]) && !(buffer[close] == '\n' && buffer[close - 1] == '\r')) {
                lineEnds++;
            }
        }
        if (close >= limit) {
            if (exhausted) {
                throw unpairedQuote(row);
            }
            return limit;
        }
        int end = close + 1;
        while (!splitsAtSpaces && buffer[end] == ' ') {
            end++;
        }
        if (!endsCell(buffer[end])) {
            return NOT_QUOTED;
        }
        // Two ditto marks would swallow the rows between them.
        if (lineEnds > 0 && endsCell(buffer[open + 1]) && buffer[close - 1] == separator && !splitsAtSpaces) {
            throw unpairedQuote(row);
        }
        quotedLineEnds += lineEnds;
        escapedCells.set(row.size(), escaped);
        row.add(open + 1, close);
        return end;
    }

    private static Refusal unpairedQuote(Row row) {
        return new Refusal(
                row.place(),
                "a quotation mark opens a cell and is not closed. Remove or close it, or check that the file is"
                        + " complete.");
    }

    private void finish(Row row, int end) {
        if (!escapedCells.isEmpty()) {
            row.unescape(escapedCells);
        }
        if (end == limit) {
            row.markCutOff();
        }
        position = Math.min(end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1), limit);
        line += 1 + quotedLineEnds;
        multilineRows += Integer.signum(quotedLineEnds);
    }

    private void refill(Row row) throws IOException {
        int pending = limit - position;
        if (pending > Limits.LINE_BYTES) {
            throw row.tooLong();
        }
        if (2 * pending >= buffer.length - 1) {
            buffer = Arrays.copyOfRange(buffer, position, position + Math.min(4 * pending, Limits.LINE_BYTES + 2) + 1);
        } else {
            System.arraycopy(buffer, position, buffer, 0, pending);
        }
        position = 0;
        limit = pending + in.readNBytes(buffer, pending, buffer.length - 1 - pending);
        exhausted = limit < buffer.length - 1;
        buffer[limit] = '\n';
    }

    private boolean endsCell(byte letter) {
        return isLineEnd(letter) || (splitsAtSpaces ? isSpace(letter) : letter == separator);
    }

    private static boolean isLineEnd(byte letter) {
        return letter == '\n' || letter == '\r';
    }

    private static boolean isSpace(byte letter) {
        return letter == ' ' || letter == '\t';
    }
}
