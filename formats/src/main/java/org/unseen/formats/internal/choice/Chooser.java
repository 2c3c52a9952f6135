package org.unseen.formats.internal.choice;

import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;

/** Takes the one candidate that has the strongest evidence. If there is no such, it asks. */
public final class Chooser {
    private static final int MOST_NAMED = 3;

    private Chooser() {}

    /**
     * Chooses among candidates, which are in order of likelihood where their support is equal.
     *
     * @param subject what the candidates' claims are about: "the file", "the rows"
     */
    public static <T> T choose(String subject, List<Candidate<T>> candidates, ReadContext context) {
        return choose(subject, candidates, "", context);
    }

    /** The same, for something at a place such as "line 1". */
    public static <T> T choose(String subject, List<Candidate<T>> candidates, String place, ReadContext context) {
        List<Candidate<T>> ranked = new ArrayList<>(candidates);
        ranked.sort((first, second) -> second.support().compareTo(first.support()));
        Candidate<T> best = ranked.get(0);
        boolean standsAlone = ranked.size() == 1 || ranked.get(1).support() != best.support();
        if (!standsAlone || best.support() == Support.UNLIKELY) {
            throw question(subject, ranked, place);
        }
        if (!best.evidence().isEmpty() && best.support() != Support.TOLD) {
            context.markup().addEvidence("Took " + subject + " for " + best.claim() + ": " + best.evidence() + ".");
        }
        return best.value();
    }

    /** The candidate that would be taken or offered first, for weighing what depends on it. */
    public static <T> Candidate<T> likeliest(List<Candidate<T>> candidates) {
        Candidate<T> best = candidates.get(0);
        for (Candidate<T> candidate : candidates) {
            best = candidate.support().compareTo(best.support()) > 0 ? candidate : best;
        }
        return best;
    }

    private static <T> Refusal question(String subject, List<Candidate<T>> ranked, String place) {
        List<String> claims = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        List<ReadOptions> answers = new ArrayList<>();
        for (Candidate<T> candidate : ranked) {
            answers.add(candidate.answer());
            if (candidate.support() == ranked.get(0).support() && claims.size() < MOST_NAMED) {
                String evidence = candidate.evidence().isEmpty() ? "" : " (" + candidate.evidence() + ")";
                claims.add(candidate.claim() + evidence);
                remedies.add(Wording.commandLine(candidate.answer().arguments()));
            }
        }
        String sentence =
                subject + " may be " + String.join(", or ", claims) + ". Give " + String.join(" or ", remedies);
        return new Refusal(place, sentence + (claims.size() == 1 ? " if so." : ".")).withAnswers(answers);
    }
}
