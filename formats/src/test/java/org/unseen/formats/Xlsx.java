package org.unseen.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Writes the least that makes a workbook of one sheet, in the Strict namespace. */
final class Xlsx {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private final Map<String, String> parts = new HashMap<>(Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Data' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='t/worksheet' Target='worksheets/sheet1.xml'/>"
                    + "<Relationship Id='b' Type='t/styles' Target='/xl/styles.xml'/>"
                    + "<Relationship Id='c' Type='t/sharedStrings' Target='sharedStrings.xml'/></Relationships>",
            SHEET,
            "<worksheet xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'><sheetData></sheetData></worksheet>"));

    private int rows;

    /** Adds a row of numbers, texts and cells that are spelt out in XML. */
    Xlsx row(String... cells) {
        StringBuilder row = new StringBuilder("<row r='" + ++rows + "'>");
        for (String cell : cells) {
            String content =
                    cell.matches("\\d*") ? "><v>" + cell + "</v>" : " t='inlineStr'><is><t>" + cell + "</t></is>";
            row.append(cell.startsWith("<c") ? cell : "<c" + content + "</c>");
        }
        return edit(SHEET, "</sheetData>", row + "</row></sheetData>");
    }

    Xlsx part(String name, String xml) {
        parts.put(name, xml);
        return this;
    }

    Xlsx edit(String part, String old, String replacement) {
        return part(part, parts.getOrDefault(part, "").replace(old, replacement));
    }

    byte[] bytes() throws IOException {
        return Fixtures.zipOfTexts(parts);
    }
}
