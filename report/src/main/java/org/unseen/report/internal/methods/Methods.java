package org.unseen.report.internal.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.Descriptor;
import org.unseen.Option;
import org.unseen.SingleSample;
import org.unseen.formats.Dataset;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Version;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Headline;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.ScoredEstimator;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.text.ComparisonAnswer;
import org.unseen.report.internal.text.ProperNames;
import org.unseen.report.internal.text.Words;

/** A paragraph for a paper. It is told each analysis that was run, and names and cites only those. */
public final class Methods {
    /** A reader needs these to repeat the work, even at their defaults. */
    private static final List<String> STATED_OPTIONS = List.of("cutoff", "order", "q", "class");

    private static final int MAX_LISTED = 5;

    private final Settings settings;
    private final Bibliography bibliography = new Bibliography();
    private final IntervalAccount intervals;
    private final List<String> sentences = new ArrayList<>();
    private boolean isSeeded;

    public Methods(Settings settings) {
        this.settings = settings;
        this.intervals = new IntervalAccount(settings, bibliography);
    }

    /**
     * The design: what was counted, in how many samples, and how they are grouped.
     *
     * @param pooledBy the column by which the file's own samples were pooled into these
     */
    public Methods data(Dataset data, Grouping groups, Optional<String> pooledBy) {
        List<SingleSample> samples = data.names().stream().map(data::sample).toList();
        LongSummaryStatistics efforts =
                samples.stream().mapToLong(SingleSample::effort).summaryStatistics();
        String size = efforts.getMin() == efforts.getMax()
                ? Words.effort(samples.get(0)) + (samples.size() > 1 ? " each" : "")
                : Words.whole(efforts.getMin()) + (samples.size() == 2 ? " and " : " to ")
                        + Words.whole(efforts.getMax()) + " " + Words.effortUnit(samples.get(0));
        String pooled = pooledBy.map(column -> ", pooled by " + column).orElse("");
        String grouped = groups.isEmpty()
                ? ""
                : ", in " + Words.count(groups.groups().size(), "group") + " by " + groups.column();
        add("Using Unseen " + Version.NUMBER + ", we analysed "
                + (data.isIncidence() ? "incidence" : "abundance") + " data from "
                + Words.count(samples.size(), "sample") + " of " + size + pooled + grouped + ".");
        long lacking = samples.stream()
                .filter(sample ->
                        sample.observed() > 0 && (sample.singletons() == 0 || Coverage.hasLostSingletons(sample)))
                .count();
        String which =
                samples.size() == 1 ? "It" : lacking == samples.size() ? "All" : Words.whole(lacking) + " of them";
        return lacking == 0
                ? this
                : add(which + " had few or no singletons, on which estimates of coverage and of unseen species rest.");
    }

    public Methods richness(List<Results> results) {
        return estimates("Species richness was estimated with ", results);
    }

    /** Any estimator that the answer in words drew on besides those in the table. */
    public Methods quoted(List<Results> results) {
        List<String> others = results.stream()
                .flatMap(result -> Headline.of(result, settings.confidence()).stream()
                        .flatMap(Headline::sources)
                        .filter(source -> !result.rows().contains(source)))
                .map(source -> cited(source.spec(), source.estimator()))
                .distinct()
                .toList();
        return others.isEmpty()
                ? this
                : add("The minimum richness that we report also rests on " + list(others.stream()) + ".");
    }

    public Methods shared(List<Results> results) {
        return estimates("The number of shared species was estimated with ", results);
    }

    public Methods combined(Results results) {
        return estimates(
                "The samples were treated as subsamples of one assemblage, whose total richness was estimated with ",
                List.of(results));
    }

    public Methods diversity(List<Results> results) {
        return estimates("Diversity was measured as ", results);
    }

    public Methods similarity(List<Results> results) {
        return estimates("The similarity of each pair of samples was measured with ", results, row -> "similarity");
    }

    private Methods estimates(String opening, List<Results> results) {
        return estimates(opening, results, row -> name(row.estimator()));
    }

    /** The function says what to call a row in the sentence on its interval. */
    private Methods estimates(String opening, List<Results> results, Function<Results.Row, String> user) {
        List<Results.Row> panel = results.get(0).rows();
        add(opening + list(panel.stream().map(row -> cited(row.spec(), row.estimator()))) + ".");
        List<String> bounds = panel.stream()
                .filter(row -> row.estimator().isLowerBound())
                .map(row -> name(row.estimator()))
                .distinct()
                .toList();
        if (!bounds.isEmpty()) {
            boolean isOne = bounds.size() == 1;
            String which =
                    bounds.size() < panel.size() ? "Of these, " + list(bounds.stream()) : isOne ? "This" : "These";
            add(which + (isOne ? " is a lower bound" : " are lower bounds") + " on the true number.");
        }
        results.stream()
                .flatMap(result -> result.rows().stream())
                .forEach(row -> intervals.add(user.apply(row), row.estimator(), row.estimate()));
        return this;
    }

    public Methods curves(List<CurveSeries> curves) {
        List<Double> orders = curves.get(0).points().stream()
                .map(CurveSeries.Point::q)
                .distinct()
                .toList();
        String subject = Words.capitalized(diversities(orders)) + (orders.size() == 1 ? " was" : " were");
        Map<String, Descriptor<?>> estimators = new LinkedHashMap<>();
        curves.forEach(curve -> estimators.put(curve.spec(), curve.estimator()));
        String means = estimators.keySet().equals(Set.of("chao"))
                ? " (" + bibliography.cite(curves.get(0).estimator().citation()) + ")"
                : " with " + list(estimators.entrySet().stream().map(each -> cited(each.getKey(), each.getValue())));
        add(subject + " " + extent(curves) + means + ".");
        return intervalsOf(curves);
    }

    private static String diversities(List<Double> orders) {
        if (orders.equals(List.of(0.0))) {
            return "species richness";
        }
        return (orders.size() == 1 ? "the Hill number" : "Hill numbers") + " of order q = "
                + list(orders.stream().map(Fields::exact));
    }

    private Methods intervalsOf(List<CurveSeries> curves) {
        boolean isOfOneEstimator =
                curves.stream().map(CurveSeries::spec).distinct().count() == 1;
        for (CurveSeries curve : curves) {
            String user = isOfOneEstimator ? "the curves" : name(curve.estimator());
            curve.points()
                    .forEach(point -> intervals.add(
                            point.place().coverage().isPresent() ? "standardised values" : user,
                            curve.estimator(),
                            point.estimate()));
        }
        return this;
    }

    private static String extent(List<CurveSeries> curves) {
        var multiples = curves.stream()
                .filter(curve -> curve.sample().effort() > 0)
                .flatMapToDouble(curve -> curve.points().stream()
                        .mapToDouble(point -> point.effort() / curve.sample().effort()))
                .summaryStatistics();
        double furthest = multiples.getMax();
        if (furthest <= 1) {
            return "rarefied";
        }
        String reach = Double.isInfinite(furthest)
                ? "the asymptote"
                : (furthest == 2 ? "twice" : "at most " + Words.number(Math.ceil(10 * furthest) / 10, 1) + " times")
                        + " the sample size";
        return (multiples.getMin() < 1 ? "rarefied, and " : "") + "extrapolated to " + reach;
    }

    /** The coverages, if any, at which curves were read. */
    public Methods standardised(List<CurveSeries> curves) {
        List<String> coverages = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .flatMap(point -> point.place().coverage().stream().boxed())
                .distinct()
                .map(Words::share)
                .toList();
        if (!coverages.isEmpty()) {
            String place = coverages.size() > MAX_LISTED
                    ? "fixed levels of coverage"
                    : "a coverage of " + list(coverages.stream());
            add("Estimates were standardised to " + place + " (" + bibliography.cite(Citations.CHAO_JOST_2012) + ").");
        }
        return intervalsOf(curves);
    }

    /** Of one design, at one or more orders. */
    public Methods comparison(List<HillComparison> comparisons) {
        HillComparison any = comparisons.get(0);
        ComparisonDesign design = any.design();
        boolean byCoverage = any.effort().isEmpty();
        String chosen = design.setBy().isEmpty()
                ? ""
                : byCoverage
                        ? ", the least that any sample reached at twice its size"
                        : ", that of the smallest sample";
        add("We compared "
                + diversities(comparisons.stream().map(HillComparison::q).toList()) + " at "
                + ComparisonAnswer.place(any) + chosen + ", by rarefaction and extrapolation ("
                + bibliography.cite((byCoverage ? Citations.CHAO_JOST_2012 + ";" : "") + Citations.HILL_CURVES) + ").");
        if (any.pairs().stream().allMatch(pair -> pair.test().pValue().isEmpty())) {
            return this;
        }
        String test = design.groups().isEmpty()
                ? "two-sided z-tests, with standard errors from independent bootstraps of each sample"
                : "Welch's t-test (" + bibliography.cite(Citations.WELCH)
                        + "), with samples as the replicates of each group";
        String adjusted = any.pairs().size() == 1
                ? ""
                : ", and p-values were adjusted by Holm's method (" + bibliography.cite(Citations.HOLM) + ")";
        add("Differences were tested by " + test + adjusted + ".");
        if (byCoverage) {
            add("A difference was accepted only if it also held at equal effort.");
        }
        if (design.ignoresReplicates()) {
            add("These errors do not include the variation among the samples that were pooled.");
        }
        if (design.groups().isEmpty()) {
            return intervalsOf(any.sides().stream()
                    .flatMap(side -> side.members().stream())
                    .toList());
        }
        intervals.addGroups();
        return this;
    }

    public Methods diagnoses(List<Diagnosis> diagnoses) {
        boolean hasMixtures =
                diagnoses.stream().anyMatch(diagnosis -> diagnosis.mixtures().isPresent());
        add("Heterogeneity among species was assessed with log-ratio plots and moment bounds of rising order ("
                + bibliography.cite(Citations.MAO_LINDSAY) + ")"
                + (hasMixtures
                        ? ", and with finite mixtures compared by AIC ("
                                + bibliography.cite(Citations.MAO_COLWELL_CHANG) + ")."
                        : "."));
        int replicates = settings.provenance(diagnoses.stream().flatMap(Diagnosis::estimates))
                .replicates();
        if (replicates > 0) {
            isSeeded = true;
            add("The bounds' one-sided " + settings.confidence().percent() + " limits came from "
                    + Words.whole(replicates) + " bootstrap samples.");
        }
        return this;
    }

    /** The size is that of each simulated sample, such as "400 individuals". */
    public Methods simulation(List<ScoredEstimator> scores, String size) {
        isSeeded = true;
        long communities = scores.stream().map(ScoredEstimator::name).distinct().count();
        add("Using Unseen " + Version.NUMBER + ", we simulated "
                + Words.count(scores.get(0).score().runs(), "survey") + " of " + size
                + (communities > 1 ? " for each of " + communities + " cases" : "")
                + " in which the true richness was known.");
        return add("We scored "
                + list(scores.stream()
                        .map(scored -> cited(scored.spec(), scored.estimator()))
                        .distinct())
                + " on the same surveys, by bias, root mean square error, and how often the "
                + (settings.confidence().oneSided() ? "one-sided " : "")
                + settings.confidence().percent()
                + " confidence interval held the true number of species.");
    }

    private Methods add(String sentence) {
        sentences.add(sentence);
        return this;
    }

    private static String list(Stream<String> items) {
        return Words.list(items.toList(), "and");
    }

    private static String name(Descriptor<?> estimator) {
        return ProperNames.of(estimator.name()).orElse("the estimator ‘" + estimator.name() + "’");
    }

    /** As in "ACE (rare-species cut-off 10; Chao &amp; Lee 1992)". */
    private String cited(String spec, Descriptor<?> estimator) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Option<?> option : estimator.options()) {
            if (STATED_OPTIONS.contains(option.name())) {
                options.put(option.name(), option.defaultValue().replaceFirst("\\.0$", ""));
            }
        }
        options.putAll(ProperNames.options(spec));
        List<String> remarks = Stream.of(
                        String.join(
                                ", ",
                                options.entrySet().stream()
                                        .map(option -> ProperNames.option(option.getKey(), option.getValue()))
                                        .toList()),
                        bibliography.cite(estimator.citation()))
                .filter(remark -> !remark.isEmpty())
                .toList();
        return name(estimator) + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")");
    }

    /** The paragraph, and the references that it cites. */
    public record Account(String paragraph, List<String> references) {
        /** The paragraph is one line, so that it can be pasted. */
        public List<String> lines() {
            return Stream.concat(Stream.of(paragraph), references.stream())
                    .map(Words::printable)
                    .toList();
        }
    }

    public Account finish() {
        List<String> all = new ArrayList<>(sentences);
        all.addAll(intervals.sentences());
        if (isSeeded || intervals.isResampled()) {
            all.add("The random seed was " + settings.seed() + ".");
        }
        return new Account(String.join(" ", all), bibliography.references());
    }
}
