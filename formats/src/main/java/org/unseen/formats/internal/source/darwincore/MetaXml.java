package org.unseen.formats.internal.source.darwincore;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.XmlCursor;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Separator;

/** Reads an archive's descriptor, with the defaults of the Darwin Core text guide. */
final class MetaXml {
    /** The terms that the reader looks at by itself. Filling in defaults is slow, so those of others are dropped. */
    private static final List<String> USED = List.of(
            "species",
            "scientificname",
            "taxonrank",
            "occurrencestatus",
            "individualcount",
            "organismquantity",
            "eventid");

    private final XmlCursor xml;
    private final String path;
    private final ReadOptions options;

    private MetaXml(XmlCursor xml, String path, ReadOptions options) {
        this.xml = xml;
        this.path = path;
        this.options = options;
    }

    /** The tables of events, taxa and occurrences, the core first; none if the descriptor is empty. */
    static List<DataTable> read(Document descriptor, String path) {
        List<DataTable> tables = new ArrayList<>();
        if (descriptor.firstBytes().length == 0) {
            return tables;
        }
        // The text arrives as UTF-8 or a code page, whatever it declares.
        XmlCursor xml = XmlCursor.ofUtf8(descriptor.bytes(), "the descriptor");
        MetaXml reader = new MetaXml(xml, path, descriptor.reading().options());
        while (xml.nextElement()) {
            if (xml.is("core")) {
                tables.add(0, reader.table());
            } else if (xml.is("extension") && xml.attribute("rowType", "").endsWith("/Occurrence")) {
                tables.add(reader.table());
            }
        }
        return tables;
    }

    private DataTable table() {
        String rowType = xml.attribute("rowType", "");
        Separator separator = separator(xml.attribute("fieldsTerminatedBy", ","));
        String quote = xml.attribute("fieldsEnclosedBy", "\"");
        if (!quote.isEmpty() && !quote.equals("\"")) {
            throw new Refusal("its cells are enclosed by " + Wording.quote(quote)
                    + ", which is not supported. Export them with double quotation marks, or none.");
        }
        int headerLines = number("ignoreHeaderLines", 0);
        List<String> files = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Map<String, String> defaults = new LinkedHashMap<>();
        int idColumn = Heading.NONE;
        for (int depth = xml.depth(); xml.nextElementWithin(depth); ) {
            if (xml.is("location")) {
                files.add(Bundle.beside(path, xml.text().strip()));
            } else if (xml.is("id") || xml.is("coreid")) {
                idColumn = number("index", Heading.NONE);
            } else if (xml.is("field")) {
                String term = xml.attribute("term", "");
                String name = term.substring(Math.max(term.lastIndexOf('/'), term.lastIndexOf('#')) + 1);
                name(names, number("index", Heading.NONE), name);
                if (!xml.attribute("default", "").isEmpty() && isUsed(name)) {
                    defaults.put(name, xml.attribute("default", ""));
                }
            }
        }
        if (files.isEmpty()) {
            throw new Refusal("a table has no file. Copy or export the archive again.");
        }
        if (idColumn != Heading.NONE
                && (idColumn >= names.size() || names.get(idColumn).isEmpty())) {
            name(names, idColumn, rowType.endsWith("/Event") && !names.contains("eventID") ? "eventID" : "id");
        }
        int described = names.size();
        Map<Integer, String> byColumn = new HashMap<>();
        defaults.forEach((name, value) -> {
            if (!names.contains(name)) {
                names.add(name);
            }
            byColumn.put(names.indexOf(name), value);
        });
        return new DataTable(
                rowType,
                files,
                headerLines,
                new Heading(0, separator, !quote.isEmpty(), names),
                described,
                idColumn,
                byColumn);
    }

    private boolean isUsed(String term) {
        String key = Heading.key(term);
        return USED.contains(key)
                || Stream.of(
                                ReadOption.SPECIES_COLUMN,
                                ReadOption.SAMPLE_COLUMN,
                                ReadOption.COUNT_COLUMN,
                                ReadOption.GROUP_COLUMN,
                                ReadOption.DETAIL_COLUMN)
                        .anyMatch(option -> options.has(option)
                                && Wording.key(String.valueOf(options.value(option)))
                                        .contains(key));
    }

    private static void name(List<String> names, int column, String name) {
        if (column != Heading.NONE) {
            names.addAll(Collections.nCopies(Math.max(column + 1 - names.size(), 0), ""));
            names.set(column, name);
        }
    }

    private int number(String attribute, int otherwise) {
        String text = xml.attribute(attribute, "").strip();
        Integer number = Ints.tryParse(text.equals("true") ? "1" : text.equals("false") ? "0" : text);
        if (!text.isEmpty() && (number == null || number < 0 || number >= Limits.COLUMNS)) {
            throw new Refusal(
                    attribute + " is " + Wording.quote(text) + ". It must be a number below " + Limits.COLUMNS + ".");
        }
        return number == null ? otherwise : number;
    }

    private static Separator separator(String declared) {
        // XML turns a tab in an attribute into a space.
        String symbol = declared.equals("\\t") || declared.equals(" ") ? "\t" : declared;
        for (Separator separator : Separator.values()) {
            if (symbol.length() == 1 && symbol.charAt(0) == separator.symbol()) {
                return separator;
            }
        }
        throw new Refusal(
                "the separator " + Wording.quote(declared) + " is not supported. Use a comma, semicolon or tab.");
    }
}
