package org.unseen.report.internal.text;

import static java.util.Map.entry;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What papers call the estimators. One that is not listed, such as a plugin's, keeps the name that is typed. */
public final class ProperNames {
    private static final String THE = "the ";

    private static final Map<String, String> BY_NAME = Map.ofEntries(
            entry("observed", "the observed number"),
            entry("chao1", "Chao1"),
            entry("chao1-bc", "bias-corrected Chao1"),
            entry("ichao1", "iChao1"),
            entry("ace", "ACE"),
            entry("ace1", "ACE-1"),
            entry("chao-bunge", "the Chao–Bunge estimator"),
            entry("chao2", "Chao2"),
            entry("chao2-bc", "bias-corrected Chao2"),
            entry("chao2-unequal", "Chao2 for unequal units"),
            entry("chao2-unequal-bc", "bias-corrected Chao2 for unequal units"),
            entry("ichao2", "iChao2"),
            entry("ice", "ICE"),
            entry("ice1", "ICE-1"),
            entry("homogeneous", "the homogeneous coverage estimator"),
            entry("homogeneous-mle", "the homogeneous model"),
            entry("jackknife", "the jackknife"),
            entry("jackknife1", "the first-order jackknife"),
            entry("jackknife2", "the second-order jackknife"),
            entry("smith-van-belle", "the bootstrap estimator"),
            entry("mao-lindsay", "the Mao–Lindsay moment bound"),
            entry("mao-subsamples", "Mao's bound for subsamples"),
            entry("mixture", "the finite mixture of least AIC"),
            entry("npmle", "the NPMLE mixture"),
            entry("penalised-npmle", "the penalised NPMLE mixture"),
            entry("profile", "the profile likelihood"),
            entry("beta-binomial", "the beta-binomial model"),
            entry("negative-binomial", "the negative binomial model"),
            entry("poisson-lognormal", "the Poisson-lognormal model"),
            entry("shared-chao", "Chao's shared-species bound"),
            entry("shared-chao-bc", "Chao's bias-corrected shared-species bound"),
            entry("shared-pan", "Pan's shared-species bound"),
            entry("shared-pan-bc", "Pan's bias-corrected shared-species bound"),
            entry("shared-ace", "shared-species ACE"),
            entry("shared-homogeneous", "the homogeneous shared-species estimator"),
            entry("chao", "the Hill-number curve"),
            entry("mao-tau", "Mao's tau"),
            entry("exponential", "the negative exponential curve"),
            entry("log-linear", "the logarithmic curve"),
            entry("log-log", "the power curve"),
            entry("michaelis-menten", "the Michaelis–Menten curve"),
            entry("rational", "the rational-function approximation"),
            entry("good-toulmin", "the Good–Toulmin estimator"),
            entry("hill", "the asymptotic Hill number"),
            entry("shannon", "Shannon's entropy"),
            entry("observed-shannon", "observed Shannon entropy"),
            entry("simpson", "the Gini–Simpson index"),
            entry("observed-simpson", "the observed Gini–Simpson index"),
            entry("completeness", "sample completeness"),
            entry("evenness", "evenness"),
            entry("fisher-alpha", "Fisher's alpha"),
            entry("jaccard", "the Jaccard index"),
            entry("sorensen", "the Sørensen index"),
            entry("bray-curtis", "Bray–Curtis similarity"),
            entry("estimated-jaccard", "the estimated Jaccard index"),
            entry("estimated-sorensen", "the estimated Sørensen index"),
            entry("chao-jaccard", "the Chao–Jaccard index"),
            entry("chao-sorensen", "the Chao–Sørensen index"),
            entry("horn", "the Horn index"),
            entry("observed-horn", "the observed Horn index"),
            entry("morisita-horn", "the Morisita–Horn index"),
            entry("observed-morisita-horn", "the observed Morisita–Horn index"));

    private ProperNames() {}

    /** As it stands in a sentence, and without its options. */
    public static Optional<String> of(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** As it stands alone in a figure, with the options that were typed. */
    public static String label(String spec) {
        String name = parts(spec).get(0);
        String label = of(name).map(ProperNames::standingAlone).orElse(name);
        List<String> options = options(spec).entrySet().stream()
                .map(option -> option(option.getKey(), option.getValue()))
                .toList();
        return options.isEmpty() ? label : label + " (" + String.join(", ", options) + ")";
    }

    private static String standingAlone(String proper) {
        String bare = proper.startsWith(THE) ? proper.substring(THE.length()) : proper;
        boolean hasOwnCase = Character.isUpperCase(bare.charAt(1));
        return hasOwnCase ? bare : Words.capitalized(bare);
    }

    /** The options that were typed, by name. */
    public static Map<String, String> options(String spec) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : parts(spec).stream().skip(1).toList()) {
            List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(option);
            options.put(sides.get(0), sides.size() > 1 ? sides.get(1) : "true");
        }
        return options;
    }

    /** An option and its value in words. */
    public static String option(String name, String value) {
        String subject = switch (name) {
            case "cutoff" -> "rare-species cut-off";
            case "small-sample" -> "small-sample correction";
            case "interpolate" -> "interpolation";
            case "monotone" -> "monotone correction";
            case "q" -> "q =";
            default -> name.replace('-', ' ');
        };
        return switch (value) {
            case "true" -> "with " + subject;
            case "false" -> "without " + subject;
            case "auto" -> subject + " chosen from the data";
            default -> subject + " " + value;
        };
    }

    private static List<String> parts(String spec) {
        return Splitter.on(':').trimResults().splitToList(spec);
    }
}
