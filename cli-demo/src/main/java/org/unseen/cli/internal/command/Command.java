package org.unseen.cli.internal.command;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.unseen.cli.internal.args.FigureFlags;
import org.unseen.cli.internal.args.Flag;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.InputException;

/** Something that {@code unseen} can do. */
interface Command {
    Syntax syntax();

    void run(Invocation invocation) throws InputException;

    /** The usual sections of the help, after a command's own flags. */
    static List<Syntax.Section> sections(Flag<?>... own) {
        return sections(InputFlags.FOR_SAMPLES, List.of(Flags.FORMAT, Flags.OUTPUT), own);
    }

    static List<Syntax.Section> sections(List<Flag<?>> input, List<Flag<?>> output, Flag<?>... own) {
        ImmutableList.Builder<Syntax.Section> sections = ImmutableList.builder();
        sections.add(new Syntax.Section(
                "Options",
                ImmutableList.<Flag<?>>builder()
                        .add(own)
                        .addAll(output)
                        .add(Flags.METHODS, Flags.PLUGINS)
                        .build()));
        if (List.of(own).contains(Flags.PLOT)) {
            sections.add(new Syntax.Section("The plot", FigureFlags.ALL));
        }
        return sections.add(new Syntax.Section("Reading FILE (- is standard input)", input))
                .add(new Syntax.Section("Uncertainty", Flags.UNCERTAINTY))
                .build();
    }
}
