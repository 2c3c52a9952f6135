package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.WOODLAND;
import static org.unseen.formats.Fixtures.assertRefused;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.read;
import static org.unseen.formats.Fixtures.resource;
import static org.unseen.formats.Fixtures.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.PairedAbundance;

class ExcelTest {
    private static final SampleReader BY_VISIT = READER.speciesColumn("species").sampleColumn("visit");

    @Test
    void takesTheOneVisibleSheetWithCounts() throws IOException {
        Dataset dataset = read(READER, resource("woodland.xlsx"));
        assertThat(counts(dataset)).isEqualTo(WOODLAND);
        assertThat(dataset.description()).contains("\"Counts\"");
        assertThat(warnings(dataset)).contains("2 sheets", "\"Notes\", \"Old\"");
    }

    @Test
    void aSheetForEachSampleIsOfferedAsThat() throws IOException {
        byte[] workbook = new Xlsx()
                .row("Tegund", "Fjöldi")
                .row("Abies alba", "5")
                .row("Salix alba", "1")
                .part("xl/second.xml", "<worksheet><sheetData></sheetData></worksheet>")
                .edit(
                        "xl/second.xml",
                        "</sheetData>",
                        "<row r='1'><c t='inlineStr'><is><t>Salix alba</t></is></c><c><v>3</v></c></row></sheetData>")
                .edit("xl/workbook.xml", "</sheets>", "<sheet name='More' sheetId='2' r:id='d'/></sheets>")
                .edit(
                        "xl/_rels/workbook.xml.rels",
                        "</Relationships>",
                        "<Relationship Id='d' Type='t/worksheet' Target='second.xml'/></Relationships>")
                .edit(
                        "xl/second.xml",
                        "</sheetData>",
                        "<row r='2'><c t='inlineStr'><is><t>Pinus nigra</t></is></c><c><v>2</v></c></row></sheetData>")
                .bytes();
        assertThat(catchThrowableOfType(InputException.class, () -> read(READER, workbook))
                        .offers())
                .extracting(Offer::toString)
                .containsExactly("--all-sheets", "--sheet Data", "--sheet More");
        assertThat(read(READER.allSheets(), workbook).pair("Data", "More"))
                .isEqualTo(PairedAbundance.ofCounts(new long[] {5, 1, 0}, new long[] {0, 3, 2}));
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

    private static Xlsx woodland(String southOfOak) {
        return new Xlsx()
                .row("species", "North", "South")
                .row("oak", "5", southOfOak)
                .row("ash", "1", "2")
                .row("elm", "1", "3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='str'><f>IF(1,\"\",2)</f><v></v></c>",
                "<c t='str'><f>IF(1,\"\",2)</f><v/></c>",
                "<c><f t='array' ref='C2'>SUM(D1:D2*E1:E2)</f><v>0</v></c>",
                "<c s='7'/>",
            })
    void aFormulaIsItsResult(String cell) throws IOException {
        assertThat(counts(read(READER, woodland(cell).bytes()))).isEqualTo(WOODLAND);
    }

    @Test
    void aZeroThatAwaitsCalculationIsReported() throws IOException {
        Xlsx workbook = woodland("<c><f>1+1</f><v>0</v></c>");
        assertThat(warnings(read(READER, workbook.bytes()))).doesNotContain("calculation");
        workbook.edit("xl/workbook.xml", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        assertThat(warnings(read(READER, workbook.bytes()))).contains("1 formula", "calculation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        14  | ''                    | 2024-05-01
        31  | ''                    | 2024-05-01
        58  | ''                    | 2024-05-01
        81  | ''                    | 2024-05-01
        164 | mmmm                  | 2024-05-01
        164 | [$-407]d/ mmm;@       | 2024-05-01
        164 | [h]                   | 2024-05-01
        3   | ''                    | 45413
        164 | 0 "stems";[Red]0      | 45413
        164 | General               | 45413
        """)
    void theStyleTellsADateFromANumber(int format, String code, String shown) throws IOException {
        Xlsx workbook = new Xlsx()
                .row("visit", "species")
                .row("<c s='1'><f>DATE(2024,5,1)</f><v>45413</v></c>", "oak")
                .part(
                        "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                                + format + "'/></cellXfs></styleSheet>");
        assertThat(read(BY_VISIT, workbook.bytes()).names()).containsExactly(shown);
    }

    @Test
    void readsSharedStringsInRunsWithEscapesAndWithoutTheirPhoneticGuide() throws IOException {
        Xlsx workbook = new Xlsx()
                .row("visit", "species")
                .row("<c t='d'><v>2024-05-01T00:00:00</v></c>", "<c t='s'><v>0</v></c>")
                .row("2024-05-01", "oak_x000D_")
                .part(
                        "xl/sharedStrings.xml",
                        "<sst><si><r><t>o</t></r><r><rPr><i/></rPr><t>ak</t></r><rPh><t>kashi</t></rPh></si></sst>");
        assertThat(counts(read(BY_VISIT, workbook.bytes()))).isEqualTo("2024-05-01: 2");
    }

    @Test
    void textThatIsMergedDownStandsInEveryRow() throws IOException {
        Xlsx workbook = new Xlsx()
                .row("site", "species", "count")
                .row("North", "oak", "5")
                .row("", "ash", "1")
                .row("", "elm", "1")
                .row("South", "ash", "2")
                .row("", "elm", "3")
                .edit(
                        Xlsx.SHEET,
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='A5:A6'/><mergeCell ref='A2:A4'/></mergeCells>");
        assertThat(counts(read(READER, workbook.bytes()))).isEqualTo(WOODLAND);
    }

    @Test
    void saysWhatWasHidden() throws IOException {
        Xlsx workbook = woodland("0")
                .edit(Xlsx.SHEET, "<row r='3'", "<row hidden='1' r='3'")
                .edit(Xlsx.SHEET, "<sheetData>", "<cols><col min='3' max='9' hidden='true'/></cols><sheetData>");
        Dataset dataset = read(READER, workbook.bytes());
        assertThat(counts(dataset)).isEqualTo(WOODLAND);
        assertThat(warnings(dataset)).contains("1 hidden row", "1 hidden column");
    }

    @Test
    void aKnownFormatIsKnownInASheetToo() throws IOException {
        Xlsx workbook = new Xlsx()
                .row("id", "quality_grade", "scientific_name", "description")
                .row("1", "research", "Abies alba", "\"tall")
                .row("2", "research", "Abies");
        assertThat(counts(read(READER, workbook.bytes()))).isEqualTo("survey: 1");
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "7");
        Xlsx workbook = woodland("<c><v>&outside;</v></c>")
                .edit(
                        Xlsx.SHEET,
                        "<worksheet",
                        "<!DOCTYPE worksheet [<!ENTITY outside SYSTEM '" + outside.toUri() + "'>]><worksheet");
        assertRefused(READER, workbook.bytes(), "document type");
    }

    @Test
    void keepsToTheLimits() throws IOException {
        assertRefused(READER, woodland("x".repeat((1 << 20) + 1)).bytes(), "1 MiB");
        assertRefused(READER, woodland("<c>" + "<a>".repeat(70) + "</c>").bytes(), "deeper than 64");
        assertRefused(READER, woodland("<c r='ZZZZZ2'><v>1</v></c>").bytes(), "damaged");
        assertRefused(READER, woodland("<c t='s'><v>9</v></c>").bytes(), "damaged");
    }
}
