package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.MARGIN;
import static org.unseen.report.internal.plot.PageSetup.SMALL_TEXT;
import static org.unseen.report.internal.plot.PageSetup.TEXT;

import java.util.List;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Lettering.Anchor;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;

/**
 * One pair of axes on a drawing.
 *
 * @param cell all the room that the panel has
 * @param area the part of that within the axes
 */
record Panel(Drawing drawing, PageSetup setup, Box cell, Box area, Axis horizontal, Axis vertical) {
    /** The room for a horizontal axis's labels and title. */
    static final double FOOT = 30;

    static final Pen AXIS = Pen.solid(Colour.INK, 0.5);
    static final Pen GRID = Pen.solid(Colour.FAINT, 0.4);
    private static final double TICK = 2.5;

    /** The room for a vertical axis's labels and title. */
    static double side(PageSetup setup, Axis vertical) {
        return TEXT + 3 + setup.room(vertical.labels(), SMALL_TEXT) + 2 * TICK;
    }

    /** The room for the half of a label that sticks out past the end of a horizontal axis. */
    static double overhang(PageSetup setup, Axis horizontal) {
        return setup.room(horizontal.labels(), SMALL_TEXT) / 2;
    }

    Position at(double x, double y) {
        return new Position(
                area.left() + horizontal.share(x) * area.width(), area.bottom() - vertical.share(y) * area.height());
    }

    void drawAxes(boolean hasGrid) {
        for (Axis.Tick tick : vertical.legibleTicks(area.height(), label -> SMALL_TEXT + 2)) {
            Position start = at(horizontal.min(), tick.value());
            if (hasGrid) {
                drawing.line(List.of(start, start.moved(area.width(), 0)), GRID);
            }
            drawing.line(List.of(start, start.moved(-TICK, 0)), AXIS);
            drawing.text(Lettering.of(tick.label(), start.moved(-2 * TICK, 0), Anchor.END, SMALL_TEXT));
        }
        drawing.line(area.left(), area.top(), area.left(), area.bottom(), AXIS);
        Position side = new Position(cell.left() + TEXT / 2, area.centre().y());
        drawing.text(setup.fitted(vertical.title(), side, Anchor.MIDDLE, TEXT, area.height() + 2 * MARGIN)
                .turned());
        drawFoot(drawing, setup, horizontal, area, cell);
    }

    /** Draws a horizontal axis along the bottom of an area, with its title kept within a cell. */
    static void drawFoot(Drawing drawing, PageSetup setup, Axis axis, Box area, Box cell) {
        drawing.line(area.left(), area.bottom(), area.right(), area.bottom(), AXIS);
        List<Axis.Tick> legible = legibleAcross(setup, axis, area);
        for (Axis.Tick tick : axis.ticks()) {
            Position foot = new Position(area.left() + axis.share(tick.value()) * area.width(), area.bottom());
            drawing.line(List.of(foot, foot.moved(0, tick.label().isEmpty() ? TICK / 2 : TICK)), AXIS);
            if (legible.contains(tick)) {
                drawing.text(Lettering.of(tick.label(), foot.moved(0, 8.5), Anchor.MIDDLE, SMALL_TEXT));
            }
        }
        double half = Math.min(cell.width(), setup.room(axis.title(), TEXT)) / 2;
        double middle = Math.max(
                cell.left() + half, Math.min(cell.right() - half, area.centre().x()));
        drawing.text(setup.fitted(
                axis.title(), new Position(middle, area.bottom() + 20), Anchor.MIDDLE, TEXT, cell.width()));
    }

    static List<Axis.Tick> legibleAcross(PageSetup setup, Axis axis, Box area) {
        return axis.legibleTicks(area.width(), label -> setup.room(label, SMALL_TEXT));
    }

    /** Says why the panel is empty. */
    void remark(String text) {
        drawing.text(setup.fitted(text, area.centre(), Anchor.MIDDLE, TEXT, area.width())
                .in(Colour.GREY));
    }
}
