package org.unseen.report.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.unseen.Note;

/** A page of plain text, with aligned columns. */
public final class TextPage implements Page {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    @Override
    public void paragraph(String paragraph) {
        startBlock().append(Words.wrap(paragraph, WIDTH, "")).append('\n');
    }

    @Override
    public void table(DisplayTable table) {
        if (table.rows().isEmpty()) {
            return;
        }
        List<List<String>> lines = new ArrayList<>(List.of(
                table.columns().stream().map(DisplayTable.Column::heading).toList()));
        lines.addAll(table.rows());
        int[] shown = table.shownColumns();
        int[] widths = new int[table.columns().size()];
        for (List<String> line : lines) {
            for (int column : shown) {
                widths[column] = Math.max(widths[column], line.get(column).length());
            }
        }
        startBlock();
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column : shown) {
                String cell = Words.printable(line.get(column));
                String padding = " ".repeat(widths[column] - cell.length());
                row.append("  ").append(table.columns().get(column).isNumeric() ? padding + cell : cell + padding);
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
    }

    @Override
    public void notes(Collection<Note> notes) {
        if (!notes.isEmpty()) {
            startBlock();
        }
        notes.forEach(note -> text.append(Words.wrap(note.code() + ": " + note.message(), WIDTH, "  "))
                .append('\n'));
    }

    private StringBuilder startBlock() {
        return text.isEmpty() ? text : text.append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
