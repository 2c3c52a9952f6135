package org.unseen.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.FigureFlags;
import org.unseen.cli.internal.args.Flag;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.ImageFormat;
import org.unseen.report.internal.drawing.Typeface;
import org.unseen.report.internal.plot.Figure;
import org.unseen.report.internal.plot.PageSetup;

/** The file that {@code --plot} names, and how its figure is set. */
record PlotFile(Path file, Arguments arguments, Console console) {
    /** Fails if the figure's options would have no effect. */
    static Optional<PlotFile> of(Arguments arguments, Console console) {
        Optional<PlotFile> plot = arguments.get(Flags.PLOT).map(file -> new PlotFile(file, arguments, console));
        for (Flag<?> flag : FigureFlags.ALL) {
            requirePlot(arguments, flag);
        }
        return plot;
    }

    /** For an option that does nothing but change the figure. */
    static void requirePlot(Arguments arguments, Flag<?> flag) {
        if (arguments.has(flag) && !arguments.has(Flags.PLOT)) {
            throw Failure.usage("Option " + flag.name() + " is for the figure; add --plot X.svg."
                    + (flag.equals(InputFlags.BY)
                            ? " For one result for each group, give --group-column instead."
                            : ""));
        }
    }

    private ImageFormat format() {
        return OutputFile.format(file, ImageFormat.values()).orElse(ImageFormat.SVG);
    }

    void check() {
        OutputFile.checkEnding(file, List.of(".pdf", ".png"), "Plots can be .svg, .pdf or .png.");
        if (arguments.has(FigureFlags.DPI) && format() != ImageFormat.PNG) {
            throw Failure.usage("Option --dpi is for PNG; " + file + " is a vector drawing, sharp at any size.");
        }
        if (arguments.has(FigureFlags.FONT) && format() == ImageFormat.SVG) {
            throw Failure.usage("Option --font is for PDF and PNG; an SVG is shown in its viewer's fonts.");
        }
        arguments.get(FigureFlags.FONT).ifPresent(Typeface::withFallback);
    }

    void write(Figure figure) {
        Optional<FigureFlags.Size> size = arguments.get(FigureFlags.SIZE);
        Drawing drawing = figure.draw(new PageSetup(
                size.stream().mapToDouble(FigureFlags.Size::width).findFirst(),
                size.map(FigureFlags.Size::height).orElse(OptionalDouble.empty()),
                arguments.get(FigureFlags.LETTERS).orElse(PageSetup.Letters.LOWER),
                arguments.get(FigureFlags.FONT).map(Typeface::withFallback).orElseGet(Typeface::standard)));
        int dotsPerInch = arguments.get(FigureFlags.DPI).map(Long::intValue).orElse(ImageFormat.DEFAULT_DOTS_PER_INCH);
        OutputFile.write(file, out -> format().write(drawing, dotsPerInch, out));
        List<String> spoilt = format().undrawable(drawing);
        if (!spoilt.isEmpty()) {
            console.say(file + " has boxes for characters that could not be drawn, in '" + spoilt.get(0) + "'"
                    + (spoilt.size() > 1 ? " and " + (spoilt.size() - 1) + " more" : "")
                    + ". An SVG can show any script; for Chinese, Japanese or Korean, --font FILE will also do.");
        }
    }
}
