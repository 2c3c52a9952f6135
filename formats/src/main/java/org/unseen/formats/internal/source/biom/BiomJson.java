package org.unseen.formats.internal.source.biom;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.file.Input;
import org.unseen.formats.internal.grid.Numeral;

/**
 * BIOM 1.0. Its members come in any order, so {@code data} is first kept as the array of arrays that it is, and only at
 * the end taken as dense rows or as sparse triples. Nothing is allocated from the declared shape.
 */
final class BiomJson {
    private static final int TRIPLE = 3;

    private @Nullable List<String> species;
    private @Nullable List<String> samples;
    private @Nullable String matrixType;
    private @Nullable List<Double> shape;

    /** For each position in the inner arrays of {@code data}, its values by inner array. */
    private @Nullable List<SparseVector> data;

    private int dataLength;

    Contents read(Input input, ReadContext reading) throws IOException {
        JsonFactory json = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                // Python writes NaN for missing metadata.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxStringLength(Limits.CELL_BYTES)
                        .build())
                .build();
        try (JsonParser parser = json.createParser(input)) {
            readMembers(parser);
        } catch (StreamConstraintsException e) {
            throw new Refusal("the JSON nests deeper than " + Limits.NESTING + " levels, or has a value of"
                    + " unreasonable length. Check that it is a BIOM table.");
        } catch (JsonProcessingException e) {
            throw new Refusal(
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr(),
                    "this is not valid JSON in UTF-8. Check that the file is not cut short, or export it again.");
        }
        return table(reading).toMatrix();
    }

    private void readMembers(JsonParser parser) throws IOException {
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String member = parser.currentName();
            parser.nextToken();
            switch (member) {
                case "rows" -> species = ids(parser);
                case "columns" -> samples = ids(parser);
                case "matrix_type" -> matrixType = text(parser);
                case "shape" -> shape = numbers(parser);
                case "data" -> data = data(parser);
                default -> parser.skipChildren();
            }
        }
        if (parser.nextToken() != null) {
            throw unexpected(parser, "the end of the file");
        }
    }

    private static List<String> ids(JsonParser parser) throws IOException {
        expect(parser, JsonToken.START_ARRAY, "a list of rows or columns");
        List<String> ids = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            expect(parser, JsonToken.START_OBJECT, "an object with an id");
            String id = null;
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean isId = parser.currentName().equals("id");
                parser.nextToken();
                id = isId ? text(parser) : id;
                parser.skipChildren();
            }
            if (id == null) {
                throw unexpected(parser, "an id");
            }
            ids.add(id);
        }
        return ids;
    }

    /** A string, or a list of one as R writes it. */
    private static String text(JsonParser parser) throws IOException {
        boolean boxed = parser.hasToken(JsonToken.START_ARRAY);
        JsonToken token = boxed ? parser.nextToken() : parser.currentToken();
        String text = parser.getText();
        if (!(token == JsonToken.VALUE_STRING || token.isNumeric())
                || (boxed && parser.nextToken() != JsonToken.END_ARRAY)) {
            throw unexpected(parser, "a name");
        }
        return text;
    }

    private List<SparseVector> data(JsonParser parser) throws IOException {
        expect(parser, JsonToken.START_ARRAY, "a list of entries");
        List<SparseVector> positions = new ArrayList<>();
        for (; parser.nextToken() != JsonToken.END_ARRAY; dataLength = Math.incrementExact(dataLength)) {
            // R drops the inner brackets of a table with one row or one column.
            List<Double> numbers = parser.currentToken().isNumeric() ? List.of(number(parser)) : numbers(parser);
            while (dataLength == 0 && positions.size() < numbers.size()) {
                positions.add(new SparseVector());
            }
            if (numbers.size() != positions.size()) {
                throw unexpected(parser, "entries of one length");
            }
            for (int position = 0; position < numbers.size(); position++) {
                positions.get(position).add(dataLength, numbers.get(position));
            }
        }
        return positions;
    }

    private static List<Double> numbers(JsonParser parser) throws IOException {
        expect(parser, JsonToken.START_ARRAY, "a list of numbers");
        List<Double> numbers = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (numbers.size() == Limits.COLUMNS) {
                throw unexpected(parser, "a list of at most " + Limits.COLUMNS + " numbers");
            }
            numbers.add(number(parser));
        }
        return numbers;
    }

    private static double number(JsonParser parser) throws IOException {
        if (!parser.currentToken().isNumeric()) {
            throw unexpected(parser, "a number, not " + Wording.quote(parser.getText()) + ",");
        }
        double value = parser.getDoubleValue();
        if (!(value >= 0 && value <= Integer.MAX_VALUE)) {
            Numeral exact = Double.isFinite(value) ? Numeral.of(parser.getDecimalValue()) : Numeral.of(value);
            if (!exact.isUsable(true)) {
                throw new Refusal(place(parser), exact.complaintAbout("an entry", parser.getText()));
            }
        }
        return value;
    }

    private static void expect(JsonParser parser, JsonToken token, String what) {
        if (!parser.hasToken(token)) {
            throw unexpected(parser, what);
        }
    }

    private static Refusal unexpected(JsonParser parser, String what) {
        return new Refusal(place(parser), "a BIOM table has " + what + " here. Check that the file is one.");
    }

    private static String place(JsonParser parser) {
        return "line " + parser.currentLocation().getLineNr();
    }

    private BiomTable table(ReadContext reading) {
        if (species == null || samples == null || data == null || matrixType == null) {
            throw new Refusal("this JSON is not a BIOM table, which has \"rows\", \"columns\", \"matrix_type\" and"
                    + " \"data\". Give BIOM, or the table as CSV.");
        }
        if (shape != null && !shape.equals(List.of((double) species.size(), (double) samples.size()))) {
            throw BiomTable.inconsistent("its shape is not that of its rows and columns");
        }
        BiomTable table = new BiomTable(species, samples, reading);
        if (species.size() == 1 && data.size() == 1 && dataLength == samples.size()) {
            data = Matrix.transpose(data, dataLength);
            dataLength = 1;
        }
        if (matrixType.equalsIgnoreCase("dense") && dataLength == species.size() && data.size() == samples.size()) {
            reading.describe("a dense BIOM 1.0 table");
            addRows(data, table);
        } else if (matrixType.equalsIgnoreCase("sparse") && (data.isEmpty() || data.size() == TRIPLE)) {
            reading.describe("a sparse BIOM 1.0 table");
            addTriples(data, table);
        } else {
            throw BiomTable.inconsistent("its data are not the dense rows or sparse triples that it declares");
        }
        return table;
    }

    private static void addRows(List<SparseVector> columns, BiomTable table) {
        for (int column = 0; column < columns.size(); column++) {
            for (SparseVector.Cursor entry = columns.get(column).cursor(); entry.next(); ) {
                table.add(entry.index(), column, entry.value());
            }
        }
    }

    private static void addTriples(List<SparseVector> triples, BiomTable table) {
        if (triples.isEmpty()) {
            return;
        }
        SparseVector.Cursor rows = triples.get(0).cursor();
        SparseVector.Cursor columns = triples.get(1).cursor();
        for (SparseVector.Cursor entry = triples.get(2).cursor(); entry.next(); ) {
            table.add(rows.advanceTo(entry.index()), columns.advanceTo(entry.index()), entry.value());
        }
    }
}
