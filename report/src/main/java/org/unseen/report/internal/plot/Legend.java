package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.MARGIN;
import static org.unseen.report.internal.plot.PageSetup.SMALL_TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;

/** Symbols with their meanings, flowing in centred rows along the foot of a figure. */
final class Legend {
    private static final double SYMBOL_WIDTH = 14;
    private static final double MARK_WIDTH = 6;
    private static final double ROW_HEIGHT = 11;
    private static final double GAP = 4;

    /** The symbol is drawn around a centre. */
    private record Entry(String label, double symbolWidth, BiConsumer<Drawing, Position> symbol, boolean startsRow) {}

    private final List<Entry> entries = new ArrayList<>();
    private boolean startsRow = true;

    void line(String label, Pen pen) {
        add(label, SYMBOL_WIDTH, (drawing, centre) -> stroke(drawing, centre, pen));
    }

    void series(String label, Style style) {
        add(label, SYMBOL_WIDTH, (drawing, centre) -> {
            stroke(drawing, centre, Pen.solid(style.colour(), 1.1));
            style.mark(drawing, centre, 2.4);
        });
    }

    /** Names the column, then gives an entry for each of its groups. */
    void groups(Grouping groups, BiConsumer<String, Style> entry) {
        if (!groups.isEmpty()) {
            remark(groups.column() + ":");
        }
        for (int i = 0; i < groups.groups().size(); i++) {
            entry.accept(groups.groups().get(i), Style.of(i));
        }
    }

    void mark(String label, Style style) {
        add(label, MARK_WIDTH, (drawing, centre) -> style.mark(drawing, centre, 2.4));
    }

    void hollowMark(String label, Style style) {
        add(label, MARK_WIDTH, (drawing, centre) -> style.markHollow(drawing, centre, 2.2));
    }

    void patch(String label, Colour colour, double opacity) {
        add(label, SYMBOL_WIDTH, (drawing, centre) -> {
            Box patch = Box.of(centre.x() - SYMBOL_WIDTH / 2, centre.y() - 3.5, SYMBOL_WIDTH, 7);
            drawing.area(List.of(patch.corners()), colour, opacity);
        });
    }

    void remark(String text) {
        add(text, 0, (drawing, centre) -> {});
    }

    /** The next entry starts a row. */
    void newRow() {
        startsRow = true;
    }

    private void add(String label, double symbolWidth, BiConsumer<Drawing, Position> symbol) {
        entries.add(new Entry(label, symbolWidth, symbol, startsRow));
        startsRow = false;
    }

    private static void stroke(Drawing drawing, Position centre, Pen pen) {
        drawing.line(List.of(centre.moved(-SYMBOL_WIDTH / 2, 0), centre.moved(SYMBOL_WIDTH / 2, 0)), pen);
    }

    /** With the figure's bottom margin. */
    double height(PageSetup setup, double width) {
        return rows(setup, width).size() * ROW_HEIGHT + MARGIN;
    }

    void draw(Drawing drawing, PageSetup setup) {
        double y = drawing.height() - height(setup, drawing.width()) + ROW_HEIGHT / 2 + 1;
        for (List<Entry> row : rows(setup, drawing.width())) {
            double x = (drawing.width() - length(setup, row)) / 2;
            for (Entry entry : row) {
                entry.symbol.accept(drawing, new Position(x + entry.symbolWidth / 2, y));
                drawing.text(Lettering.of(
                        entry.label, new Position(x + entry.symbolWidth + 3, y), Lettering.Anchor.START, SMALL_TEXT));
                x += length(setup, List.of(entry)) + GAP;
            }
            y += ROW_HEIGHT;
        }
    }

    private List<List<Entry>> rows(PageSetup setup, double width) {
        double available = width - 2 * MARGIN;
        List<List<Entry>> rows = new ArrayList<>();
        List<Entry> row = new ArrayList<>();
        for (Entry whole : entries) {
            String label = setup.typeface().shortened(whole.label, SMALL_TEXT, available - SYMBOL_WIDTH - 3);
            Entry entry = new Entry(label, whole.symbolWidth, whole.symbol, whole.startsRow);
            if (entry.startsRow || length(setup, row) + GAP + length(setup, List.of(entry)) > available) {
                row = new ArrayList<>();
                rows.add(row);
            }
            row.add(entry);
        }
        return rows;
    }

    private static double length(PageSetup setup, List<Entry> row) {
        return row.stream()
                        .mapToDouble(entry -> entry.symbolWidth + 3 + setup.room(entry.label, SMALL_TEXT) + GAP)
                        .sum()
                - GAP;
    }
}
