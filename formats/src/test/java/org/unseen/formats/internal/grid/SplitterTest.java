package org.unseen.formats.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The splitter is a fast path; FastCSV is the plain one. */
class SplitterTest {
    private static final String LETTERS = "ab01é,;\t\"";

    @Property(seed = "31", tries = 2000)
    void splitsAsFastCsvDoesWhereverItsBufferEnds(
            @ForAll Random random, @ForAll @IntRange(min = 1, max = 40) int buffer) throws IOException {
        Separator separator =
                List.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB).get(random.nextInt(3));
        String text = randomText((char) separator.symbol(), random);

        List<String> expected = new ArrayList<>();
        try (CsvReader<CsvRecord> records =
                CsvReader.builder().fieldSeparator((char) separator.symbol()).ofCsvRecord(text)) {
            for (CsvRecord record : records) {
                expected.add(show(
                        record.getStartingLineNumber(),
                        record.getFields().stream().map(String::trim).toList()));
            }
        }

        List<String> actual = new ArrayList<>();
        Splitter splitter = new Splitter(new ByteArrayInputStream(text.getBytes(UTF_8)), separator, true, buffer);
        for (Row row = new Row(new CellDecoder()); splitter.next(row); ) {
            List<String> cells = new ArrayList<>();
            for (int cell = 0; cell < row.size(); cell++) {
                cells.add(row.text(cell));
            }
            actual.add(show(row.line(), cells));
        }
        assertThat(actual).isEqualTo(expected);
    }

    @Property(seed = "32", tries = 5000)
    void aPlainCountIsWhatTheFullParserReads(@ForAll Random random) {
        StringBuilder cell = new StringBuilder();
        for (int length = random.nextInt(1 << random.nextInt(6)); length > 0; length--) {
            cell.append("0000123456789.".charAt(random.nextInt(14)));
        }
        Row row = new Row(new CellDecoder());
        row.set(1, List.of(cell.toString()));
        assertThat(new Numerals(true).read(row, 0)).isEqualTo(new Numerals(true).parse(cell.toString()));
        assertThat(row.isZero(0)).isEqualTo(cell.toString().equals("0"));
    }

    private static String randomText(char separator, Random random) {
        StringBuilder text = new StringBuilder();
        int width = 2 + random.nextInt(4);
        for (int rows = 1 + random.nextInt(6); rows > 0; rows--) {
            for (int cell = 0; cell < width; cell++) {
                text.append(cell == 0 ? "" : separator).append(randomCell(separator, random));
            }
            text.append(rows == 1 && random.nextBoolean() ? "" : lineEnd(random));
        }
        return text.toString();
    }

    private static String randomCell(char separator, Random random) {
        StringBuilder letters = new StringBuilder();
        for (int length = random.nextInt(5); length > 0; length--) {
            letters.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
        }
        String cell = letters + (random.nextInt(8) == 0 ? lineEnd(random) + "z" : "");
        boolean mustQuote = cell.indexOf(separator) >= 0 || cell.startsWith("\"") || cell.endsWith("z");
        return mustQuote || random.nextBoolean() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static String lineEnd(Random random) {
        return List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    }

    private static String show(long line, List<String> cells) {
        return line + ": " + String.join("|", cells);
    }
}
