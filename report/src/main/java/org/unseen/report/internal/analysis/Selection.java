package org.unseen.report.internal.analysis;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.Provider;
import org.unseen.Quantity;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Purpose.Family;

/**
 * The estimators that the user named, looked up for a kind of sample.
 *
 * @param specs as typed; empty for the default panel
 */
public record Selection(Estimators registry, List<String> specs) {
    /** The estimators of richness. */
    public <S extends Sample> List<Estimator<S>> estimators(Class<S> type) {
        return lookUp(
                Family.RICHNESS,
                type,
                DefaultEstimators.of(type),
                registry.names(type),
                spec -> registry.get(spec, type));
    }

    /** The estimators of other quantities. */
    public <S extends Sample> List<Estimator<S>> measures(Class<S> type) {
        return lookUp(
                Family.MEASURES,
                type,
                DefaultEstimators.measures(type),
                registry.measureNames(type),
                spec -> registry.get(spec, type));
    }

    public <S extends SingleSample> List<CurveEstimator<S>> curves(Class<S> type) {
        return lookUp(
                Family.CURVES,
                type,
                DefaultEstimators.CURVES,
                registry.curveNames(type),
                spec -> registry.getCurve(spec, type));
    }

    private <T extends Provider<?>> List<T> lookUp(
            Family family, Class<?> type, List<String> panel, List<String> all, Function<String, T> find) {
        Set<String> expanded = new LinkedHashSet<>();
        for (String spec : specs.isEmpty() ? panel : specs) {
            expanded.addAll(spec.equals("all") ? all : List.of(spec));
        }
        List<T> found = new ArrayList<>();
        for (String spec : expanded) {
            String name = Splitter.on(':').trimResults().splitToList(spec).get(0);
            T provider;
            try {
                provider = find.apply(spec);
            } catch (IllegalArgumentException wrong) {
                throw Failure.usage(wrong.getMessage() + (all.contains(name) ? "" : remedy(name, family, type)));
            }
            if (!all.contains(name)) {
                Quantity quantity = provider.descriptor().quantity();
                throw Failure.usage("The estimator '" + name + "' estimates " + quantity.name()
                        + ", which this command does not." + remedy(name, family, type));
            }
            found.add(provider);
        }
        return found;
    }

    /** Where a name that is of no use here would be. */
    private String remedy(String name, Family family, Class<?> type) {
        List<Purpose> uses = Purpose.ALL.stream()
                .filter(purpose -> purpose.offers(name, registry))
                .toList();
        if (type.equals(Abundance.class)
                && uses.stream()
                        .anyMatch(use ->
                                use.family() == family && use.sampleType().equals(Incidence.class))) {
            return " If the data are of sampling units, say so with --units or --incidence.";
        }
        List<String> commands = uses.stream()
                .filter(use -> use.family() != family || family == Family.MEASURES)
                .map(use -> "'" + use.command() + "'")
                .distinct()
                .toList();
        return commands.isEmpty() ? "" : " It is for the command " + String.join(" or ", commands) + ".";
    }
}
