package org.unseen.report.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Version;
import org.unseen.report.internal.analysis.Provenance;

/** Writes a table as JSON, beside the settings that made it. Infinity is the string "Inf", and a missing value null. */
public final class Json {
    private Json() {}

    /** Writes the parts of one table. The replicates are known only after the last, so with several they come last. */
    public static void write(
            Iterator<Table> parts, Supplier<Provenance> soFar, Optional<InputAccount> input, Writer out)
            throws IOException {
        Table first = parts.next();
        boolean isWhole = !parts.hasNext();
        Provenance provenance = soFar.get();
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeStringField("version", Version.NUMBER);
        json.writeNumberField("seed", provenance.seed());
        if (isWhole) {
            json.writeNumberField("replicates", provenance.replicates());
        }
        json.writeNumberField("level", provenance.confidence().level());
        json.writeBooleanField("one-sided", provenance.confidence().oneSided());
        json.writeArrayFieldStart("results");
        writeRows(first, json);
        while (parts.hasNext()) {
            writeRows(parts.next(), json);
        }
        json.writeEndArray();
        if (!isWhole) {
            json.writeNumberField("replicates", soFar.get().replicates());
        }
        if (input.isPresent()) {
            write(input.get(), json);
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void writeRows(Table table, JsonGenerator json) throws IOException {
        for (List<Cell> row : table.rows()) {
            json.writeStartObject();
            for (int column = 0; column < row.size(); column++) {
                json.writeFieldName(table.columns().get(column));
                write(row.get(column), json);
            }
            json.writeEndObject();
        }
    }

    private static void write(InputAccount input, JsonGenerator json) throws IOException {
        json.writeStringField("file", input.file());
        json.writeStringField("reading", input.reading());
        json.writeFieldName("warnings");
        json.writeArray(
                input.warnings().toArray(String[]::new), 0, input.warnings().size());
    }

    private static void write(Cell cell, JsonGenerator json) throws IOException {
        if (cell instanceof Cell.Text text) {
            json.writeString(text.value());
        } else if (cell instanceof Cell.Figure figure) {
            write(figure.value(), json);
        } else if (cell instanceof Cell.Codes codes) {
            json.writeArray(
                    codes.codes().toArray(String[]::new), 0, codes.codes().size());
        } else if (cell instanceof Cell.Details details) {
            json.writeStartObject();
            for (Map.Entry<String, Double> detail : details.figures().entrySet()) {
                json.writeFieldName(detail.getKey());
                write(detail.getValue(), json);
            }
            json.writeEndObject();
        } else {
            json.writeNull();
        }
    }

    private static void write(double figure, JsonGenerator json) throws IOException {
        if (Double.isFinite(figure)) {
            json.writeNumber(Fields.exact(figure));
        } else {
            json.writeString(Fields.exact(figure));
        }
    }
}
