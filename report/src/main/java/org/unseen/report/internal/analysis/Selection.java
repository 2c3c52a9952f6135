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
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.report.internal.Failure;

/**
 * The estimators that the user named, looked up for a kind of sample.
 *
 * @param specs as typed; empty for the default panel
 */
public record Selection(Estimators registry, List<String> specs) {
    public <S extends Sample> List<Estimator<S>> estimators(Class<S> type) {
        return lookUp(DefaultEstimators.of(type), registry.names(type), type, spec -> registry.get(spec, type));
    }

    public <S extends SingleSample> List<CurveEstimator<S>> curves(Class<S> type) {
        return lookUp(DefaultEstimators.CURVES, registry.curveNames(type), type, spec -> registry.getCurve(spec, type));
    }

    private <T> List<T> lookUp(List<String> panel, List<String> all, Class<?> type, Function<String, T> find) {
        Set<String> expanded = new LinkedHashSet<>();
        for (String spec : specs.isEmpty() ? panel : specs) {
            expanded.addAll(spec.equals("all") ? all : List.of(spec));
        }
        List<T> found = new ArrayList<>();
        for (String spec : expanded) {
            try {
                found.add(find.apply(spec));
            } catch (IllegalArgumentException wrong) {
                throw Failure.usage(
                        wrong.getMessage() + (all.contains(nameOf(spec)) ? "" : remedy(nameOf(spec), type)));
            }
        }
        return found;
    }

    private static String nameOf(String spec) {
        return Splitter.on(':').splitToList(spec).get(0);
    }

    private String remedy(String name, Class<?> type) {
        boolean isCurve = registry.curveNames(Incidence.class).contains(name);
        if (type.equals(Abundance.class)
                && (isCurve || registry.names(Incidence.class).contains(name))) {
            return " If the data are of sampling units, say so with --units or --incidence.";
        }
        return isCurve ? " For curves, use the 'curve' command." : "";
    }
}
