package org.unseen.report.internal.plot;

import static org.unseen.report.internal.plot.PageSetup.SMALL_TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.report.internal.drawing.Box;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;

/** Names to the right of a panel, each on a thread from its curve's end, for more curves than a legend can tell apart. */
final class EndLabels {
    static final int FEW = 8;

    /** Of more curves than this, only the highest and the lowest few are named. */
    static final int MAX = 32;

    private static final double SPACING = 8;
    private static final double THREAD = 16;
    /** Dotted, so that it is not taken for a curve that has levelled off. */
    private static final Pen THREAD_PEN = Pen.solid(Colour.of(0xa0a0a0), 0.3).dotted();

    record End(String name, Position at, Style style) {}

    private EndLabels() {}

    static double width(PageSetup setup, List<String> names, double cellWidth) {
        return names.isEmpty() ? 0 : THREAD + 6 + Math.min(0.25 * cellWidth, setup.room(names, SMALL_TEXT));
    }

    static double height(int names) {
        return names > MAX ? 0 : SPACING * names;
    }

    static void draw(Panel panel, List<End> ends) {
        Box area = panel.area();
        List<End> named = named(ends, Math.min(MAX, (int) (area.height() / SPACING + 1e-6)));
        double[] heights = spread(named.stream().mapToDouble(end -> end.at.y()).toArray(), area);
        for (int i = 0; i < named.size(); i++) {
            End end = named.get(i);
            Position symbol = new Position(area.right() + THREAD, heights[i]);
            panel.drawing().line(List.of(end.at, new Position(area.right(), end.at.y()), symbol), THREAD_PEN);
            end.style.mark(panel.drawing(), symbol, 1.8);
            Position start = symbol.moved(5, 0);
            String name = panel.setup()
                    .typeface()
                    .shortened(end.name, SMALL_TEXT, panel.cell().right() - start.x());
            panel.drawing().text(Lettering.of(name, start, Lettering.Anchor.START, SMALL_TEXT));
        }
    }

    private static List<End> named(List<End> ends, int room) {
        List<End> fromTop = ends.stream()
                .sorted(Comparator.comparingDouble(end -> end.at.y()))
                .toList();
        int each = Math.min(room, FEW) / 2;
        return ends.size() <= room
                ? fromTop
                : Stream.concat(fromTop.stream().limit(each), fromTop.stream().skip(ends.size() - each))
                        .toList();
    }

    /** Moves rising heights as little as keeps them apart: labels that touch form a block, centred on its curves. */
    private static double[] spread(double[] wanted, Box area) {
        record Block(int size, double sum) {
            double top() {
                return sum / size - (size - 1) * SPACING / 2;
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (double height : wanted) {
            Block block = new Block(1, height);
            while (!blocks.isEmpty()) {
                Block above = blocks.get(blocks.size() - 1);
                if (above.top() + above.size * SPACING <= block.top()) {
                    break;
                }
                blocks.remove(blocks.size() - 1);
                block = new Block(above.size + block.size, above.sum + block.sum);
            }
            blocks.add(block);
        }
        double[] heights = new double[wanted.length];
        int i = 0;
        for (Block block : blocks) {
            for (int place = 0; place < block.size; place++, i++) {
                double highest = area.top() + i * SPACING;
                double lowest = area.bottom() - (wanted.length - i) * SPACING + SPACING / 2;
                heights[i] = Math.max(highest, Math.min(lowest, block.top() + place * SPACING));
            }
        }
        return heights;
    }
}
