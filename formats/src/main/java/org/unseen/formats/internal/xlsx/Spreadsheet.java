package org.unseen.formats.internal.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.XmlCursor;

/** The parts of a workbook that its sheets share. Formulas are never parsed: only their stored results are read. */
public final class Spreadsheet {
    static final String WHAT = "the workbook";

    private static final String FOLDER = "xl/";
    private static final String MAIN_PART = FOLDER + "workbook.xml";

    private record Link(String type, String part) {}

    private final Bundle parts;
    private final Map<String, String> partsInLowerCase = new HashMap<>();
    private final List<Worksheet> sheets = new ArrayList<>();
    private List<String> sharedStrings = List.of();
    private BitSet dateStyles = new BitSet();
    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    /** Work on one XML part. */
    private interface Parser<T> {
        T parse(XmlCursor xml);
    }

    public Spreadsheet(Bundle parts) throws IOException {
        this.parts = parts;
        for (String name : parts.fileNames()) {
            partsInLowerCase.put(name.toLowerCase(Locale.ROOT), name);
        }
        // A main part that is too large is refused for that, whatever else the archive lacks.
        open(MAIN_PART).close();
        Map<String, Link> links = parse(FOLDER + "_rels/workbook.xml.rels", Spreadsheet::links);
        sheets.addAll(parse(MAIN_PART, xml -> sheets(xml, links)));
        for (Link link : links.values()) {
            if (link.type().equals("sharedStrings") && has(link.part())) {
                sharedStrings = parse(link.part(), Spreadsheet::strings);
            } else if (link.type().equals("styles") && has(link.part())) {
                dateStyles = parse(link.part(), Dates::styles);
            }
        }
    }

    public static boolean isOne(Bundle parts) {
        return parts.fileNames().contains(MAIN_PART);
    }

    /** In the order of their tabs, without those that only hold a chart. */
    public List<Worksheet> sheets() {
        return List.copyOf(sheets);
    }

    private static Map<String, Link> links(XmlCursor xml) {
        Map<String, Link> links = new HashMap<>();
        while (xml.nextElement()) {
            String type = xml.attribute("Type", "");
            String target = xml.attribute("Target", "").replace('\\', '/');
            String part = target.startsWith("/")
                    ? target.substring(1)
                    : target.startsWith("../") ? target.substring(3) : Bundle.beside(FOLDER, target);
            links.put(xml.attribute("Id", ""), new Link(type.substring(type.lastIndexOf('/') + 1), part));
        }
        return links;
    }

    private List<Worksheet> sheets(XmlCursor xml, Map<String, Link> links) {
        List<Worksheet> found = new ArrayList<>();
        while (xml.nextElement()) {
            if (xml.is("workbookPr")) {
                countsFrom1904 |= xml.flag("date1904");
            } else if (xml.is("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad");
            } else if (xml.is("sheet")) {
                Link link = links.get(xml.attribute("id", ""));
                if (link != null && link.type().equals("worksheet")) {
                    boolean visible = xml.attribute("state", "visible").equals("visible");
                    found.add(new Worksheet(this, RichText.unescape(xml.attribute("name", "")), visible, link.part()));
                }
            }
        }
        return found;
    }

    private static List<String> strings(XmlCursor xml) {
        List<String> strings = new ArrayList<>();
        while (xml.nextElement()) {
            if (xml.is("si")) {
                strings.add(RichText.read(xml));
            }
        }
        return strings;
    }

    private <T> T parse(String part, Parser<T> parser) throws IOException {
        try (InputStream in = open(part)) {
            return parser.parse(XmlCursor.of(in, WHAT));
        }
    }

    private boolean has(String part) {
        return partsInLowerCase.containsKey(part.toLowerCase(Locale.ROOT));
    }

    InputStream open(String part) throws IOException {
        String name = partsInLowerCase.get(part.toLowerCase(Locale.ROOT));
        if (name == null) {
            throw Refusal.damaged(WHAT, null);
        }
        return parts.open(name);
    }

    String sharedString(int index) {
        if (index < 0 || index >= sharedStrings.size()) {
            throw Refusal.damaged(WHAT, null);
        }
        return sharedStrings.get(index);
    }

    boolean isDateStyle(int style) {
        return style >= 0 && dateStyles.get(style);
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Whether the program that wrote it left the formulas for Excel to work out. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
