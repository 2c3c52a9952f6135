package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.HEADING_HEIGHT;
import static org.unseen.report.internal.plot.PageSetup.MARGIN;
import static org.unseen.report.internal.plot.PageSetup.SMALL_TEXT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Lettering.Anchor;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.Words;

/**
 * A forest plot: a table in which each row has its interval drawn beside its figures. Where the page is too narrow for
 * that, the interval goes on a line of its own below them.
 */
record Forest(String title, List<Block> blocks, Legend legend) implements Figure {
    static final Style DOT = new Style(Colour.GREY, Style.Symbol.CIRCLE);

    private static final double ROW_HEIGHT = 12;
    private static final double MIN_ROW_HEIGHT = 8.5;
    private static final double CROWD_LINES = 0.5;
    private static final double GAP = 8;
    private static final double INDENT = 6;
    private static final double MIN_NAME_WIDTH = 40;
    private static final double MIN_SCALE_WIDTH = 90;
    private static final double SCALE_WIDTH = 190;

    /** From this many rows on, the scale is repeated at the top. */
    private static final int TALL = 30;

    /**
     * Rows that share a scale.
     *
     * @param finest the least step of the scale
     * @param reference where a line is drawn across the rows, as at no difference
     */
    record Block(
            String heading,
            String unit,
            double finest,
            OptionalDouble reference,
            List<String> columns,
            List<Row> rows) {
        Axis axis() {
            return Axis.linear(
                    unit, DoubleStream.concat(reference.stream(), rows.stream().flatMapToDouble(Row::extent)), finest);
        }

        /** The first columns are those that the bars show best, so they are the first to go. */
        Block withFewerColumns() {
            List<Row> shorter = rows.stream()
                    .map(row -> new Row(row.label, withoutFirst(row.cells), row.bar, row.dots, row.style))
                    .toList();
            return new Block(heading, unit, finest, reference, withoutFirst(columns), shorter);
        }

        private static List<String> withoutFirst(List<String> cells) {
            return cells.size() > 1 ? cells.subList(1, cells.size()) : cells;
        }

        boolean hasSections() {
            return rows.stream().anyMatch(Row::isSection);
        }
    }

    /**
     * An estimate with its limits, which may be infinite.
     *
     * @param isFloor whether the truth may lie any way above it
     */
    record Bar(double value, double lower, double upper, boolean isFloor) {
        static Optional<Bar> of(Estimate estimate, Confidence confidence, boolean isFloor) {
            if (estimate.status() != Estimate.Status.OK) {
                return Optional.empty();
            }
            Optional<Interval> interval = confidence.of(estimate);
            double value = estimate.value();
            return Optional.of(new Bar(
                    value,
                    interval.map(Interval::lower).orElse(value),
                    interval.map(Interval::upper).orElse(value),
                    isFloor));
        }
    }

    /** @param dots lesser values on the same line, such as the number seen or each replicate's estimate */
    record Row(String label, List<String> cells, Optional<Bar> bar, List<Double> dots, Style style) {
        /** A heading for the rows that follow. */
        static Row section(String label) {
            return new Row(label, List.of(), Optional.empty(), List.of(), Style.PLAIN);
        }

        boolean isSection() {
            return cells.isEmpty();
        }

        /** Several dots would hide the bar, so they stand below it. */
        boolean hasCrowd() {
            return dots.size() > 1;
        }

        /** A runaway limit is cut off, so that it does not crowd the other rows into a corner. */
        DoubleStream extent() {
            DoubleStream ends = bar.stream()
                    .flatMapToDouble(bar -> DoubleStream.of(
                            bar.lower,
                            bar.value,
                            Double.isInfinite(bar.upper)
                                    ? bar.value + Math.abs(bar.value) / 10
                                    : bar.lower > 0 ? Math.min(bar.upper, 3 * bar.value) : bar.upper));
            return DoubleStream.concat(ends, dots.stream().mapToDouble(Double::doubleValue));
        }
    }

    /** The cells of an estimate and its interval, as the tables round them. */
    static List<String> figures(Estimate estimate, Confidence confidence, int decimals) {
        return Stream.of(ResultsView.value(estimate, decimals), Words.interval(confidence.of(estimate), decimals))
                .map(cell -> cell.replace('-', '−'))
                .toList();
    }

    static String intervalHeading(Confidence confidence) {
        return confidence.percent() + " interval";
    }

    @Override
    public Drawing draw(PageSetup setup) {
        double names = setup.room(
                        rows().filter(row -> !row.isSection()).map(Row::label).toList(), SMALL_TEXT)
                + (blocks.stream().anyMatch(Block::hasSections) ? INDENT : 0);
        double figures = blocks.stream()
                .mapToDouble(
                        block -> DoubleStream.of(columnWidths(setup, block)).sum())
                .reduce(0, Math::max);
        double overhang = blocks.stream()
                .mapToDouble(block -> Panel.overhang(setup, block.axis()))
                .reduce(GAP, Math::max);
        double width = setup.width()
                .orElse(Math.min(PageSetup.PAGE, 2 * MARGIN + names + figures + 2 * overhang + SCALE_WIDTH));
        double rest = width - 2 * MARGIN - figures;
        if (rest < MIN_NAME_WIDTH && blocks.stream().anyMatch(block -> block.columns.size() > 1)) {
            return new Forest(
                            title, blocks.stream().map(Block::withFewerColumns).toList(), legend)
                    .draw(setup);
        }
        double beside = Math.min(names, 0.3 * width);
        boolean isStacked = rest - beside - 2 * overhang < MIN_SCALE_WIDTH;

        double lines = rows().mapToDouble(row -> lines(row, isStacked)).sum();
        double around = MARGIN
                + legend.height(setup, width)
                + blocks.stream().mapToDouble(this::frameHeight).sum();
        double natural = lines > 4 * TALL ? MIN_ROW_HEIGHT + 1 : ROW_HEIGHT;
        double height = setup.height(around + lines * natural, around + lines * MIN_ROW_HEIGHT);
        Drawing drawing = new Drawing(title, width, height, setup.typeface());
        Painter painter = isStacked
                ? new Painter(drawing, setup, rest, MARGIN + overhang, width - MARGIN - overhang, true)
                : new Painter(drawing, setup, beside, MARGIN + beside + overhang, MARGIN + rest - overhang, false);

        double top = MARGIN;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            setup.heading(drawing, i, blocks.size(), block.heading, new Position(MARGIN, top), width - MARGIN);
            top = painter.draw(block, top + frameHeight(block) - Panel.FOOT, (height - around) / lines) + Panel.FOOT;
        }
        legend.draw(drawing, setup);
        return drawing;
    }

    private Stream<Row> rows() {
        return blocks.stream().flatMap(block -> block.rows.stream());
    }

    private static double lines(Row row, boolean isStacked) {
        return (isStacked && !row.isSection() ? 1.7 : 1) + (row.hasCrowd() ? CROWD_LINES : 0);
    }

    /** The height of a block's heading, column names and scales. */
    private double frameHeight(Block block) {
        boolean hasHeading = blocks.size() > 1 || !block.heading.isEmpty();
        return (hasHeading ? HEADING_HEIGHT - 3 : 0) + (block.rows.size() >= TALL ? 2 : 1) * ROW_HEIGHT + Panel.FOOT;
    }

    private static double[] columnWidths(PageSetup setup, Block block) {
        return IntStream.range(0, block.columns.size())
                .mapToDouble(column -> block.rows.stream()
                        .filter(row -> !row.isSection())
                        .mapToDouble(row -> setup.room(row.cells.get(column), SMALL_TEXT))
                        .reduce(setup.room(block.columns.get(column), SMALL_TEXT), Math::max))
                .map(width -> width + GAP / 2)
                .toArray();
    }

    /** Draws blocks whose scales run from {@code left} to {@code right}. */
    private record Painter(
            Drawing drawing, PageSetup setup, double nameWidth, double left, double right, boolean isStacked) {
        /** Returns the bottom of the last row. */
        double draw(Block block, double top, double lineHeight) {
            double lines = block.rows.stream()
                    .mapToDouble(row -> lines(row, isStacked))
                    .sum();
            Box area = new Box(left, top, right, top + lines * lineHeight + 1);
            Axis axis = block.axis();
            double[] widths = columnWidths(setup, block);
            boolean isTall = block.rows.size() >= TALL;
            drawCells(block.columns, widths, top - (isTall ? 1.5 : 0.5) * ROW_HEIGHT, Colour.GREY);
            for (Axis.Tick tick : isTall ? Panel.legibleAcross(setup, axis, area) : List.<Axis.Tick>of()) {
                Position above = at(axis, tick.value(), top - ROW_HEIGHT / 2);
                drawing.text(Lettering.of(tick.label(), above, Anchor.MIDDLE, SMALL_TEXT));
            }
            drawing.line(MARGIN, top, drawing.width() - MARGIN, top, Panel.AXIS);

            double y = top + 1;
            for (int i = 0; i < block.rows.size(); i++) {
                Row row = block.rows.get(i);
                double bottom = y + lines(row, isStacked) * lineHeight;
                if (block.hasSections() ? row.isSection() : i % 2 == 1) {
                    drawing.polygon(
                            new Box(MARGIN, y, drawing.width() - MARGIN, bottom).corners(), Colour.of(0xf4f4f4));
                }
                drawLabel(row, block.hasSections(), y + lineHeight / 2);
                if (!row.isSection()) {
                    drawCells(row.cells, widths, y + lineHeight / 2, Colour.INK);
                    drawBar(block, axis, row, isStacked ? y + 0.9 * lineHeight : y, bottom);
                }
                y = bottom;
            }
            Panel.drawFoot(drawing, setup, axis, area, new Box(MARGIN, top, drawing.width() - MARGIN, area.bottom()));
            return area.bottom() - 1;
        }

        private void drawLabel(Row row, boolean hasSections, double y) {
            double indent = hasSections && !row.isSection() ? INDENT : 0;
            double room = row.isSection() ? drawing.width() - 2 * MARGIN - 2 : nameWidth - indent;
            String label = setup.typeface().shortened(row.label, SMALL_TEXT, room);
            drawing.text(Lettering.of(label, new Position(MARGIN + indent + 1, y), Anchor.START, SMALL_TEXT));
        }

        private void drawCells(List<String> cells, double[] widths, double y, Colour colour) {
            double edge = drawing.width() - MARGIN - 1;
            for (int column = cells.size() - 1; column >= 0; column--) {
                drawing.text(Lettering.of(cells.get(column), new Position(edge, y), Anchor.END, SMALL_TEXT)
                        .in(colour));
                edge -= widths[column];
            }
        }

        private void drawBar(Block block, Axis axis, Row row, double top, double bottom) {
            for (Axis.Tick tick : axis.ticks()) {
                drawing.line(List.of(at(axis, tick.value(), top), at(axis, tick.value(), bottom)), Panel.GRID);
            }
            block.reference.ifPresent(reference ->
                    drawing.line(List.of(at(axis, reference, top), at(axis, reference, bottom)), Panel.AXIS));
            double y = (top + bottom - (row.hasCrowd() ? CROWD_LINES * ROW_HEIGHT : 0)) / 2;
            Pen pen = Pen.solid(row.style.colour(), 1.1);
            row.bar.ifPresent(bar -> {
                if (bar.isFloor) {
                    Pen dotted = Pen.solid(row.style.colour(), 0.5).dotted();
                    drawing.line(List.of(at(axis, bar.upper, y), at(axis, axis.max(), y)), dotted);
                }
                drawing.line(List.of(at(axis, bar.lower, y), at(axis, bar.upper, y)), pen);
                if (bar.upper > axis.max()) {
                    Position end = at(axis, axis.max(), y);
                    drawing.polygon(List.of(end.moved(0, -2), end.moved(4, 0), end.moved(0, 2)), pen.colour());
                }
                row.style.mark(drawing, at(axis, bar.value, y), 2.5);
            });
            double dotsY = row.hasCrowd() ? y + CROWD_LINES * ROW_HEIGHT : y;
            row.dots.forEach(value -> DOT.markHollow(drawing, at(axis, value, dotsY), 1.6));
        }

        private Position at(Axis axis, double value, double y) {
            return new Position(left + axis.share(value) * (right - left), y);
        }
    }
}
