package org.unseen.benchmarks.internal;

import com.google.common.base.Splitter;
import java.util.List;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Lettering.Anchor;
import org.unseen.report.internal.drawing.Pen;
import org.unseen.report.internal.drawing.Position;
import org.unseen.report.internal.drawing.Typeface;

/** The incomplete samples of individuals in the {@link Study}: a row for each estimator, and a dot for each setting. */
final class StudyFigure {
    private static final double LEFT = 72;
    private static final double TOP = 42;
    private static final double ROW = 17;
    private static final double PANEL = 140;
    private static final double GAP = 22;
    private static final double TEXT = 8;
    private static final List<Colour> COLOURS = List.of(
            Colour.of(0x0072b2), Colour.of(0xe69f00), Colour.of(0x009e73), Colour.of(0xcc79a7), Colour.of(0xd55e00));

    private record Panel(String title, String column, int least, int most, int step, int ideal) {}

    private static final List<Panel> PANELS = List.of(
            new Panel("Bias, % of the true richness", "bias", -60, 60, 30, 0),
            new Panel("Lower 95% limit held, % of runs", "one-sided", 0, 100, 25, 95),
            new Panel("95% interval held, % of runs", "two-sided", 0, 100, 25, 95));

    private final List<String> header;
    private final List<List<String>> rows;
    private final List<String> estimators;
    private final List<String> communities;
    private final double bottom;
    private final Drawing drawing;

    private StudyFigure(List<String> lines) {
        this.header = Splitter.on(',').splitToList(lines.get(0));
        this.rows = lines.stream()
                .map(Splitter.on(',')::splitToList)
                .filter(row -> cell(row, "data").equals("abundance")
                        && !cell(row, "individuals").equals("4000"))
                .toList();
        this.estimators = distinct("estimator");
        this.communities = distinct("community");
        this.bottom = TOP + ROW * estimators.size();
        this.drawing = new Drawing(
                "Bias of each estimator, and how often its limits held",
                LEFT + PANELS.size() * (PANEL + GAP),
                bottom + 20,
                Typeface.standard());
    }

    static Drawing of(List<String> lines) {
        StudyFigure figure = new StudyFigure(lines);
        figure.drawNames();
        for (int at = 0; at < PANELS.size(); at++) {
            figure.draw(PANELS.get(at), LEFT + at * (PANEL + GAP));
        }
        return figure.drawing;
    }

    private String cell(List<String> row, String column) {
        return row.get(header.indexOf(column));
    }

    private List<String> distinct(String column) {
        return rows.stream().map(row -> cell(row, column)).distinct().toList();
    }

    private void drawNames() {
        for (String estimator : estimators) {
            drawing.text(Lettering.of(estimator, new Position(LEFT - 10, height(estimator)), Anchor.END, TEXT));
        }
        for (int at = 0; at < communities.size(); at++) {
            Position key = new Position(LEFT + 90 * at, 10);
            drawing.disc(key, 2.5, COLOURS.get(at));
            drawing.text(Lettering.of(communities.get(at), key.moved(7, 0), Anchor.START, TEXT));
        }
    }

    private double height(String estimator) {
        return TOP + ROW * (estimators.indexOf(estimator) + 0.5);
    }

    private void draw(Panel panel, double left) {
        drawing.text(Lettering.of(panel.title, new Position(left + PANEL / 2, TOP - 10), Anchor.MIDDLE, TEXT)
                .bold());
        for (int line = 0; line <= estimators.size(); line++) {
            drawing.line(left, TOP + line * ROW, left + PANEL, TOP + line * ROW, Pen.solid(Colour.FAINT, 0.5));
        }
        for (int tick = panel.least; tick <= panel.most; tick += panel.step) {
            String label = tick + (tick == panel.most && tick < 100 ? "+" : "");
            drawing.text(
                    Lettering.of(label, new Position(left + offset(panel, tick), bottom + 9), Anchor.MIDDLE, TEXT));
        }
        double ideal = left + offset(panel, panel.ideal);
        drawing.line(ideal, TOP, ideal, bottom, Pen.solid(Colour.GREY, 0.7).dashed());
        for (List<String> row : rows) {
            int community = communities.indexOf(cell(row, "community"));
            double value = Double.parseDouble(cell(row, panel.column).replace("Inf", "Infinity"));
            double y = height(cell(row, "estimator")) + 2.4 * (community - communities.size() / 2);
            drawing.disc(new Position(left + offset(panel, value), y), 1.9, COLOURS.get(community));
        }
    }

    private static double offset(Panel panel, double value) {
        return PANEL * (Math.min(value, panel.most) - panel.least) / (panel.most - panel.least);
    }
}
