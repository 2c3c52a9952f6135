package org.unseen.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;
import org.unseen.formats.Weights;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Target;

/** The simulations that a file of known communities stands for. */
final class Scenarios {
    private final String source;
    private final List<String> names;
    private final boolean byUnits;
    private final long[] efforts;
    private final List<Community> communities = new ArrayList<>();

    /** There is one effort for all the communities, or one for each. */
    Scenarios(String source, Weights table, boolean byUnits, List<Long> efforts) {
        this.source = source;
        this.names = table.names();
        this.byUnits = byUnits;
        if (efforts.size() != 1 && efforts.size() != names.size()) {
            throw Failure.usage("Option " + (byUnits ? "--units" : "--effort") + " gives " + efforts.size()
                    + " numbers for " + names.size() + " communities; give one, or one for each.");
        }
        this.efforts = IntStream.range(0, names.size())
                .mapToLong(i -> efforts.get(i % efforts.size()))
                .toArray();
        for (String name : names) {
            communities.add(community(table, name));
        }
    }

    private Community community(Weights table, String name) {
        double[] weights = table.weights(name);
        for (int species = 0; byUnits && species < weights.length; species++) {
            if (weights[species] > 1) {
                throw Failure.input(source + ": species '" + table.speciesName(species) + "' has "
                        + Fields.exact(weights[species]) + " in '" + name
                        + "', which is no probability. For abundances, give --effort and not --units.");
            }
        }
        Community community = Community.of(weights);
        if (community.richness() == 0) {
            throw Failure.input(source + ": community '" + name + "' has no species. Leave it out with --samples.");
        }
        return community;
    }

    /** The scenarios by name, in the file's order. */
    Map<String, Scenario<?>> of(Target target) {
        try {
            return switch (target) {
                case RICHNESS -> singles();
                case SHARED -> pairs();
                case COMBINED -> Map.of(Analysis.combinedName(names), Scenario.subsamples(communities, efforts));
            };
        } catch (IllegalArgumentException tooLarge) {
            throw Failure.input(source + " cannot be simulated: " + tooLarge.getMessage() + ".");
        }
    }

    private Map<String, Scenario<?>> singles() {
        Map<String, Scenario<?>> scenarios = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            scenarios.put(
                    names.get(i),
                    byUnits
                            ? Scenario.incidence(communities.get(i), efforts[i])
                            : Scenario.abundance(communities.get(i), efforts[i]));
        }
        return scenarios;
    }

    private Map<String, Scenario<?>> pairs() {
        if (names.size() < 2) {
            throw Failure.input(source + " gives one community, and --target shared needs two: a column for each.");
        }
        Map<String, Scenario<?>> scenarios = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                scenarios.put(
                        Analysis.pairName(names.get(i), names.get(j)),
                        byUnits
                                ? Scenario.pairedIncidence(
                                        communities.get(i), efforts[i], communities.get(j), efforts[j])
                                : Scenario.pairedAbundance(
                                        communities.get(i), efforts[i], communities.get(j), efforts[j]));
            }
        }
        return scenarios;
    }
}
