package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcelTest {
    @Test
    void takesTheOneVisibleSheetWithCounts() throws IOException {
        Dataset dataset = read(READER, resource("woodland.xlsx"));
        assertThat(counts(dataset)).isEqualTo(WOODLAND);
        assertThat(dataset.description()).contains("\"Counts\"");
        assertThat(warnings(dataset)).contains("2 sheets", "\"Notes\", \"Old\"");
    }

    @Test
    void asksWhichOfSeveralSheets() throws IOException {
        assertRefused(READER, resource("many-sheets.xlsx"), "--sheet", "\"Table\", \"Records\"");
        assertRefused(READER.sheet("Birds"), resource("many-sheets.xlsx"), "\"Birds\"", "--sheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        table       | North: 1 1 5; South: 2 3
        Records     | 1: 2 3; 2: 4
        Dates       | A: 1 2
        Frequencies | survey: 1 1 5
        """)
    void aSheetMayHaveAnyLayout(String sheet, String expected) throws IOException {
        assertThat(counts(read(READER.sheet(sheet), resource("many-sheets.xlsx"))))
                .isEqualTo(expected);
    }

    @Test
    void aBadCellIsPlacedBySheetAndRow() throws IOException {
        assertRefused(READER.sheet("Typo"), resource("many-sheets.xlsx"), "sheet \"Typo\", row 3", "\"ash\"");
        assertRefused(READER.sheet("Uncalculated"), resource("many-sheets.xlsx"), "row 3", "never calculated");
    }
}
