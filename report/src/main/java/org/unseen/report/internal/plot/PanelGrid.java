package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.HEADING_HEIGHT;
import static org.unseen.report.internal.plot.PageSetup.MARGIN;

import java.util.List;
import java.util.function.Consumer;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Position;

/**
 * Panels of one size in rows and columns, above a legend.
 *
 * @param labels the names to leave room for, to the right of each panel
 */
record PanelGrid(String title, List<Chart> charts, List<String> labels, Legend legend) implements Figure {
    private static final double MIN_CELL_WIDTH = 150;
    private static final double MIN_AREA_HEIGHT = 60;
    private static final double GUTTER = 8;

    /** What goes into one panel. */
    record Chart(String heading, Axis horizontal, Axis vertical, Consumer<Panel> content) {}

    @Override
    public Drawing draw(PageSetup setup) {
        boolean isSmall = charts.size() == 1 && labels.size() <= EndLabels.FEW;
        double width = setup.width().orElse(isSmall ? PageSetup.COLUMN : PageSetup.PAGE);
        int columns = columns(width);
        int rows = (charts.size() + columns - 1) / columns;
        double cellWidth = (width - 2 * MARGIN - (columns - 1) * GUTTER) / columns;

        double left = charts.stream()
                .mapToDouble(chart -> Panel.side(setup, chart.vertical))
                .max()
                .orElseThrow();
        double right = charts.stream()
                .mapToDouble(chart -> Panel.overhang(setup, chart.horizontal))
                .reduce(EndLabels.width(setup, labels, cellWidth), Math::max);
        double top = charts.size() == 1 && charts.get(0).heading.isEmpty() ? MARGIN : HEADING_HEIGHT + 2;
        double around = rows * (top + Panel.FOOT) + MARGIN + legend.height(setup, width);
        double natural = Math.max(
                Math.max(125, Math.min(0.7 * (cellWidth - left - right), 0.3 * cellWidth + 70)),
                EndLabels.height(labels.size()));
        double least = charts.stream()
                .mapToDouble(chart -> setup.room(chart.vertical.title(), PageSetup.LEAST_TEXT) - 2 * MARGIN)
                .reduce(MIN_AREA_HEIGHT, Math::max);
        double height = setup.height(around + rows * natural, around + rows * least);
        double cellHeight = (height - around) / rows + top + Panel.FOOT;

        Drawing drawing = new Drawing(title, width, height, setup.typeface());
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i);
            int row = i / columns;
            Box cell = Box.of(
                    MARGIN + (i % columns) * (cellWidth + GUTTER), MARGIN + row * cellHeight, cellWidth, cellHeight);
            Box area = new Box(cell.left() + left, cell.top() + top, cell.right() - right, cell.bottom() - Panel.FOOT);
            setup.heading(
                    drawing, i, charts.size(), chart.heading, new Position(cell.left(), cell.top()), cell.right());
            Panel panel = new Panel(drawing, setup, cell, area, chart.horizontal, chart.vertical);
            // Grid lines would be taken for the threads that lead to the labels.
            panel.drawAxes(labels.isEmpty());
            chart.content.accept(panel);
        }
        legend.draw(drawing, setup);
        return drawing;
    }

    private int columns(double width) {
        int fitting = (int) (width / (labels.isEmpty() ? MIN_CELL_WIDTH : 1.6 * MIN_CELL_WIDTH));
        int columns = Math.max(1, Math.min(fitting, charts.size()));
        // Four panels look better as a square, and three as a column, than with one left over.
        return columns > 1 && charts.size() == columns + 1 ? columns - 1 : columns;
    }
}
