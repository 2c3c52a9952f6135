package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.HEADING_HEIGHT;
import static org.unseen.report.internal.plot.PageSetup.MARGIN;
import static org.unseen.report.internal.plot.PageSetup.SMALL_TEXT;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Lettering.Anchor;
import org.unseen.report.internal.drawing.Position;

/**
 * A value for each pair of samples, as the lower triangle of a matrix. Its panels share one scale of colours.
 *
 * @param unit what the colours measure
 */
record HeatMap(String unit, List<String> samples, List<Layer> layers, Grouping groups) implements Figure {
    private static final double MAX_CELL = 30;
    private static final double MIN_SIDE = 40;
    private static final double STRIP = 4;
    private static final double GUTTER = 10;
    private static final double BAR_WIDTH = 130;
    private static final double BAR_HEIGHT = 6;
    private static final double LINE_HEIGHT = SMALL_TEXT + 0.5;
    private static final int SHADES = 48;
    private static final Colour MISSING = Colour.of(0xbdbdbd);

    /** Ever darker, so that the order survives printing in grey. */
    private static final List<Colour> RAMP = IntStream.of(0xfdfbd8, 0xb5e0b6, 0x48b0c0, 0x2464a8, 0x10245e)
            .mapToObj(Colour::of)
            .toList();

    /** One panel's values, by the names of two samples. */
    record Layer(String heading, BiFunction<String, String, OptionalDouble> values) {}

    @Override
    public Drawing draw(PageSetup setup) {
        int cells = samples.size() - 1;
        double width = setup.width().orElse(layers.size() == 1 && cells < 8 ? PageSetup.COLUMN : PageSetup.PAGE);
        double wanted = Math.min(setup.room(samples, SMALL_TEXT), 70) + cells * 21 + GUTTER;
        int columns = (int) Math.max(1, Math.min(layers.size(), width / Math.max(150, wanted)));
        int rows = (layers.size() + columns - 1) / columns;
        double panelWidth = (width - 2 * MARGIN - (columns - 1) * GUTTER) / columns;
        double names = Math.min(setup.room(samples, SMALL_TEXT), Math.min(90, 0.3 * panelWidth));
        double edge = names + 4 + (groups.isEmpty() ? 0 : STRIP + 1);
        double top = layers.size() > 1 ? HEADING_HEIGHT : 0;

        List<OptionalDouble> values = values();
        Legend legend = new Legend();
        legend.groups(groups, (group, style) -> legend.patch(group, style.colour(), 1));
        if (values.contains(OptionalDouble.empty())) {
            legend.patch("No estimate", MISSING, 1);
        }
        double foot = BAR_HEIGHT + Panel.FOOT + legend.height(setup, width);
        double around = MARGIN + rows * (top + edge + GUTTER) + foot;
        double widest = Math.min(cells * MAX_CELL, panelWidth - edge - LINE_HEIGHT / 2);
        double height = setup.height(around + rows * widest, around + rows * Math.min(widest, MIN_SIDE));
        double side = Math.min(widest, (height - around) / rows);

        Drawing drawing = new Drawing(unit + " of each pair of samples", width, height, setup.typeface());
        Axis scale = Axis.linear(unit, values.stream().flatMapToDouble(OptionalDouble::stream), 0.01);
        for (int i = 0; i < layers.size(); i++) {
            int row = i / columns;
            Position corner = new Position(
                    MARGIN + (i % columns) * (panelWidth + GUTTER), MARGIN + row * (height - MARGIN - foot) / rows);
            if (layers.size() > 1) {
                setup.heading(drawing, i, layers.size(), layers.get(i).heading, corner, corner.x() + panelWidth);
            }
            double spare = layers.size() == 1 ? (panelWidth - edge - side) / 2 : 0;
            Box matrix = Box.of(corner.x() + spare + edge, corner.y() + top + 2, side, side);
            drawCells(drawing, setup, matrix, layers.get(i), scale);
            drawNames(drawing, setup, matrix, names);
        }
        drawScale(drawing, setup, scale, Box.of((width - BAR_WIDTH) / 2, height - foot, BAR_WIDTH, BAR_HEIGHT));
        legend.draw(drawing, setup);
        return drawing;
    }

    private List<OptionalDouble> values() {
        return layers.stream()
                .flatMap(layer -> IntStream.range(1, samples.size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, row).mapToObj(column -> value(layer, row, column))))
                .toList();
    }

    private OptionalDouble value(Layer layer, int row, int column) {
        return layer.values.apply(samples.get(column), samples.get(row));
    }

    private void drawCells(Drawing drawing, PageSetup setup, Box matrix, Layer layer, Axis scale) {
        double size = matrix.width() / (samples.size() - 1);
        // Small cells overlap a little, or viewers would show seams between them.
        double gap = size > 6 ? 0.5 : -size / 8;
        ListMultimap<Colour, List<Position>> cellsByColour =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        for (int row = 1; row < samples.size(); row++) {
            for (int column = 0; column < row; column++) {
                Box cell =
                        Box.of(matrix.left() + column * size, matrix.top() + (row - 1) * size, size - gap, size - gap);
                OptionalDouble value = value(layer, row, column);
                double share = scale.share(value.orElse(scale.min()));
                cellsByColour.put(value.isPresent() ? shade(share) : MISSING, cell.corners());
                String figure = value.isPresent() ? Axis.signed(value.getAsDouble(), 2) : "";
                if (setup.room(figure, SMALL_TEXT) <= size) {
                    drawing.text(Lettering.of(figure, cell.centre(), Anchor.MIDDLE, SMALL_TEXT)
                            .in(share > 0.6 ? Colour.WHITE : Colour.INK));
                }
            }
        }
        Multimaps.asMap(cellsByColour).forEach((colour, polygons) -> drawing.area(polygons, colour, 1));
    }

    private static Colour shade(double share) {
        double along = Math.rint(share * SHADES) / SHADES * (RAMP.size() - 1);
        int below = Math.min((int) along, RAMP.size() - 2);
        return RAMP.get(below).towards(RAMP.get(below + 1), along - below);
    }

    /** Where there is no room for all the names, every second or third or so is given, with a tick. */
    private void drawNames(Drawing drawing, PageSetup setup, Box matrix, double room) {
        double size = matrix.width() / (samples.size() - 1);
        int stride = (int) Math.ceil(LINE_HEIGHT / size);
        double strip = groups.isEmpty() ? 0 : STRIP + 1;
        for (int i = 0; i < samples.size(); i++) {
            String name = i % stride == 0 ? setup.typeface().shortened(samples.get(i), SMALL_TEXT, room) : "";
            Colour group = Style.of(groups.indexOf(samples.get(i))).colour();
            boolean hasTick = stride > 1 && !name.isEmpty();
            if (i > 0) {
                Box beside = Box.of(matrix.left() - strip, matrix.top() + (i - 1) * size, STRIP, size);
                Position end = new Position(beside.left(), beside.centre().y());
                drawEdge(drawing, beside, group, hasTick ? List.of(end, end.moved(-2, 0)) : List.of());
                drawing.text(Lettering.of(name, end.moved(-3, 0), Anchor.END, SMALL_TEXT));
            }
            if (i < samples.size() - 1) {
                Box below = Box.of(matrix.left() + i * size, matrix.bottom() + strip - STRIP, size, STRIP);
                Position end = new Position(below.centre().x(), below.bottom());
                drawEdge(drawing, below, group, hasTick ? List.of(end, end.moved(0, 2)) : List.of());
                drawing.text(Lettering.of(name, end.moved(0, 3), Anchor.END, SMALL_TEXT)
                        .turned());
            }
        }
    }

    private void drawEdge(Drawing drawing, Box strip, Colour group, List<Position> tick) {
        if (!groups.isEmpty()) {
            drawing.polygon(strip.corners(), group);
        }
        drawing.line(tick, Panel.AXIS);
    }

    private static void drawScale(Drawing drawing, PageSetup setup, Axis scale, Box bar) {
        // Each shade runs to the end and is painted over by the next, so that no seam shows.
        DoubleStream.iterate(0, step -> step <= SHADES, step -> step + 1).forEach(step -> {
            double left = bar.left() + bar.width() * Math.max(0, step - 0.5) / SHADES;
            drawing.polygon(new Box(left, bar.top(), bar.right(), bar.bottom()).corners(), shade(step / SHADES));
        });
        Panel.drawFoot(drawing, setup, scale, bar, new Box(MARGIN, bar.top(), drawing.width() - MARGIN, bar.bottom()));
    }
}
