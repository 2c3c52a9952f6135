package org.unseen.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.unseen.Estimator;
import org.unseen.Sample;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.Simulation;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.ScoredEstimator;
import org.unseen.report.internal.analysis.Selection;
import org.unseen.report.internal.analysis.Target;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.text.ScoresView;
import org.unseen.report.internal.text.Words;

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
    public void run(Invocation invocation) throws InputException {
        Arguments arguments = invocation.arguments();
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
            invocation.checkSchemeForSeveralCommunities();
        }
        Scenarios scenarios = new Scenarios(
                invocation.input().name(),
                invocation.input().readCommunities(),
                byUnits,
                arguments.all(byUnits ? Flags.SIMULATED_UNITS : Flags.EFFORT));

        List<ScoredEstimator> scores = new ArrayList<>();
        scenarios.of(target).forEach((name, scenario) -> scores.addAll(score(name, scenario, invocation)));
        invocation.console().say("Simulated with seed " + invocation.seed() + ".");
        Confidence confidence = invocation.confidence();
        int replicates = scores.stream()
                .mapToInt(scored -> scored.score().replicates())
                .max()
                .orElse(0);
        invocation
                .destination()
                .emit(
                        new Provenance(invocation.seed(), replicates, confidence),
                        () -> Tables.scores(scores, confidence),
                        page -> ScoresView.write(page, scores, confidence));
        List<String> efforts = arguments.all(byUnits ? Flags.SIMULATED_UNITS : Flags.EFFORT).stream()
                .map(Words::whole)
                .toList();
        String size = Words.list(efforts, "and") + (byUnits ? " sampling units" : " individuals");
        invocation
                .destination()
                .explain(() -> new Methods(invocation.settings())
                        .simulation(scores, size)
                        .finish());
    }

    private static <S extends Sample> List<ScoredEstimator> score(
            String name, Scenario<S> scenario, Invocation invocation) {
        Simulation simulation = Simulation.create()
                .seed(invocation.seed())
                .level(invocation.confidence().level())
                .bootstrap(invocation.bootstrap());
        simulation = invocation
                .arguments()
                .get(Flags.RUNS)
                .map(Long::intValue)
                .map(simulation::runs)
                .orElse(simulation);
        simulation = invocation
                .arguments()
                .get(Flags.THREADS)
                .map(Long::intValue)
                .map(simulation::threads)
                .orElse(simulation);
        List<ScoredEstimator> scores = new ArrayList<>();
        for (Estimator<S> estimator :
                new Selection(invocation.registry(), invocation.specs()).estimators(scenario.sampleType())) {
            Simulation reporting = simulation.progress(done -> invocation.progress(name + ", " + estimator, done));
            scores.add(new ScoredEstimator(
                    name, estimator.toString(), estimator.descriptor(), reporting.run(estimator, scenario)));
        }
        return scores;
    }
}
