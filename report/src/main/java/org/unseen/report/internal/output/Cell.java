package org.unseen.report.internal.output;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.unseen.Note;
import org.unseen.internal.Fields;

/** One value of a {@link Table}. */
public sealed interface Cell {
    Cell MISSING = new Missing();

    record Missing() implements Cell {}

    record Text(String value) implements Cell {}

    record Figure(double value) implements Cell {}

    record Codes(List<String> codes) implements Cell {}

    record Details(Map<String, Double> figures) implements Cell {}

    static Cell of(String text) {
        return new Text(text);
    }

    static Cell of(double figure) {
        return new Figure(figure);
    }

    static Cell of(OptionalDouble figure) {
        return figure.isPresent() ? of(figure.getAsDouble()) : MISSING;
    }

    /** As one field of text, at full precision. */
    static String plain(Cell cell) {
        if (cell instanceof Figure figure) {
            return Fields.exact(figure.value());
        }
        if (cell instanceof Text text) {
            return text.value();
        }
        if (cell instanceof Codes codes) {
            return String.join(";", codes.codes());
        }
        return cell instanceof Details details ? Fields.details(details.figures()) : "";
    }

    static Cell ofNotes(List<Note> notes) {
        return new Codes(notes.stream().map(Note::code).toList());
    }
}
