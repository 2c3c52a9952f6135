package org.unseen.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.unseen.Estimator;
import org.unseen.Sample;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.Simulation;
import org.unseen.cli.internal.Failure;
import org.unseen.cli.internal.analysis.Confidence;
import org.unseen.cli.internal.analysis.Provenance;
import org.unseen.cli.internal.analysis.Selection;
import org.unseen.cli.internal.analysis.Target;
import org.unseen.cli.internal.analysis.Trial;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.output.Tables;
import org.unseen.cli.internal.text.TrialsView;
import org.unseen.formats.InputException;

final class SimulateCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "simulate",
                "FILE",
                "Scores estimators on samples drawn from the known community in FILE: a table of species with relative abundances or, with --units, detection probabilities.",
                "unseen simulate community.csv --effort 400 -e chao1,ace --runs 2000",
                Command.sections(
                        InputFlags.FOR_COMMUNITIES,
                        List.of(Flags.FORMAT, Flags.OUTPUT),
                        Flags.EFFORT,
                        Flags.SIMULATED_UNITS,
                        Flags.TARGET,
                        Flags.RUNS,
                        Flags.ESTIMATORS));
    }

    @Override
    public void run(Context context) throws InputException {
        Arguments arguments = context.arguments();
        boolean byUnits = arguments.has(Flags.SIMULATED_UNITS);
        Target target = arguments.get(Flags.TARGET).orElse(Target.RICHNESS);
        if (byUnits == arguments.has(Flags.EFFORT)) {
            throw Failure.usage("Give either --effort N, to draw individuals, or --units T, to draw sampling units.");
        }
        if (target == Target.COMBINED && !byUnits) {
            throw Failure.usage(
                    "Subsamples are of sampling units; with --target combined, give --units T and not --effort.");
        }
        if (target != Target.RICHNESS) {
            context.checkSchemeForSeveralCommunities();
        }
        Scenarios scenarios = new Scenarios(
                context.sourceName(),
                context.readCommunities(),
                byUnits,
                arguments.all(byUnits ? Flags.SIMULATED_UNITS : Flags.EFFORT));

        List<Trial> trials = new ArrayList<>();
        scenarios.of(target).forEach((name, scenario) -> trials.addAll(score(name, scenario, context)));
        context.console().say("Simulated with seed " + context.seed() + ".");
        Confidence confidence = context.confidence();
        int replicates = trials.stream()
                .mapToInt(trial -> trial.score().replicates())
                .max()
                .orElse(0);
        context.emit(
                new Provenance(context.seed(), replicates, confidence),
                () -> Tables.scores(trials, confidence),
                page -> TrialsView.write(page, trials, confidence));
    }

    private static <S extends Sample> List<Trial> score(String name, Scenario<S> scenario, Context context) {
        Simulation simulation = Simulation.create()
                .seed(context.seed())
                .level(context.confidence().level())
                .bootstrap(context.bootstrap());
        simulation = context.arguments()
                .get(Flags.RUNS)
                .map(Long::intValue)
                .map(simulation::runs)
                .orElse(simulation);
        simulation = context.arguments()
                .get(Flags.THREADS)
                .map(Long::intValue)
                .map(simulation::threads)
                .orElse(simulation);
        List<Trial> trials = new ArrayList<>();
        for (Estimator<S> estimator :
                new Selection(context.registry(), context.specs()).estimators(scenario.sampleType())) {
            Simulation reporting =
                    simulation.progress(done -> context.console().progress(name + ", " + estimator, done));
            trials.add(new Trial(name, estimator.toString(), reporting.run(estimator, scenario)));
        }
        return trials;
    }
}
