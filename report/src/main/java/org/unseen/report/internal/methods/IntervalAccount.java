package org.unseen.report.internal.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Resampling;
import org.unseen.internal.Citations;
import org.unseen.internal.Faults;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.text.Words;

/** Each way in which confidence limits were made, and what it served. */
final class IntervalAccount {
    private static final String NOTHING_UNSEEN = "nothing-unseen";

    private static final String NORMAL_OR_PERCENTILE = "normal-percentile";

    private static final String STUDENT = "student";

    /** The scheme matters only if there were replicates. */
    private record Way(String rule, int replicates, Resampling.Scheme scheme) {}

    private final Settings settings;
    private final Bibliography bibliography;
    private final Map<Way, Set<String>> usersByWay = new LinkedHashMap<>();
    private boolean hasNothingUnseen;
    private boolean hasRaisedLimits;

    IntervalAccount(Settings settings, Bibliography bibliography) {
        this.settings = settings;
        this.bibliography = bibliography;
    }

    void add(String user, Descriptor<?> estimator, Estimate estimate) {
        settings.confidence().of(estimate).map(interval -> interval.method()).ifPresent(method -> {
            hasRaisedLimits |= method.equals(NORMAL_OR_PERCENTILE);
            String rule = method.equals(NORMAL_OR_PERCENTILE) ? "normal" : method;
            if (rule.equals(NOTHING_UNSEEN)) {
                hasNothingUnseen = true;
            } else if (!rule.equals(Faults.CODE)) {
                Resampling.Scheme scheme = estimate.replicates() == 0
                        ? Resampling.DEFAULT.scheme()
                        : settings.scheme().orElse(estimator.resampling().scheme());
                usersByWay
                        .computeIfAbsent(new Way(rule, estimate.replicates(), scheme), way -> new LinkedHashSet<>())
                        .add(user);
            }
        });
    }

    /** For means of replicates and their differences. */
    void addGroups() {
        usersByWay.put(new Way(STUDENT, 0, Resampling.DEFAULT.scheme()), Set.of("group means and their differences"));
    }

    boolean isResampled() {
        return usersByWay.keySet().stream().anyMatch(way -> way.replicates > 0);
    }

    List<String> sentences() {
        Confidence confidence = settings.confidence();
        List<String> sentences = new ArrayList<>();
        usersByWay.forEach((way, users) -> {
            String subject = !sentences.isEmpty()
                    ? "Those"
                    : confidence.oneSided()
                            ? "One-sided " + confidence.percent() + " confidence limits"
                            : "The " + confidence.percent() + " confidence intervals";
            String whose = usersByWay.size() > 1 ? " for " + Words.list(List.copyOf(users), "and") : "";
            sentences.add(subject + whose + " " + describe(way) + ".");
        });
        if (hasRaisedLimits) {
            sentences.add(
                    "For richness at an extrapolated coverage, each limit was the higher of the normal and the percentile limit.");
        }
        if (hasNothingUnseen) {
            sentences.add("Where an estimate equalled the observed number, its " + confidence.percent()
                    + " interval came from the chance of having missed the species that were seen.");
        }
        return sentences;
    }

    private String describe(Way way) {
        String error = way.replicates == 0 ? "analytic standard errors" : "the standard error of " + replicates(way);
        return switch (way.rule) {
            case "log" -> "used a log transformation (" + bibliography.cite(Citations.CHAO_1987) + ") with " + error;
            case "log-total" -> "used the logarithm of the estimate with " + error;
            case "normal" -> "used the normal approximation with " + error;
            case "normal-percentile" ->
                "took at each end the higher of the normal limit and the percentile of " + replicates(way);
            case "percentile" -> "were percentiles of " + replicates(way);
            case "percentile-unseen" ->
                "were the observed number plus percentiles of the unseen part of " + replicates(way);
            case STUDENT -> "used the t distribution and the variation among samples";
            case "profile" -> "came from the likelihood ratio over all mixtures of abundances";
            default -> "followed the " + way.rule + " rule" + (way.replicates == 0 ? "" : ", from " + replicates(way));
        };
    }

    private String replicates(Way way) {
        return Words.whole(way.replicates) + " bootstrap samples "
                + switch (way.scheme) {
                    case ASSEMBLAGE ->
                        "from the estimated community (" + bibliography.cite(Citations.HILL_CURVES) + ")";
                    case SPECIES ->
                        "of the estimated number of species (" + bibliography.cite(Citations.MAO_LINDSAY) + ")";
                    case POISSON ->
                        "of a Poisson number of species (" + bibliography.cite(Citations.MAO_COLWELL_CHANG) + ")";
                };
    }
}
