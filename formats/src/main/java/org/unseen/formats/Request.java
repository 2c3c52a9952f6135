package org.unseen.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.assembly.Outcome;
import org.unseen.formats.internal.batch.Batch;
import org.unseen.formats.internal.choice.Rehearsal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Metadata;

/** One call to read: it gives the result, or turns a refusal into an exception with offers that have been tried. */
final class Request<T> {
    /** The last step of a reading, which differs between samples and known communities. */
    interface Finisher<T> {
        T finish(Contents contents, @Nullable Metadata metadata, ReadContext context);
    }

    private final Batch batch;
    private final ReadOptions options;
    private final ReadContext.Purpose purpose;
    private final Finisher<T> finisher;
    private final Function<T, Outcome> summary;

    Request(
            Batch batch,
            ReadOptions options,
            ReadContext.Purpose purpose,
            Finisher<T> finisher,
            Function<T, Outcome> summary) {
        this.batch = batch;
        this.options = options;
        this.purpose = purpose;
        this.finisher = finisher;
        this.summary = summary;
    }

    T read() throws InputException {
        ReadContext context = new ReadContext(batch.name(), options, purpose);
        try (batch) {
            try {
                return attempt(context);
            } catch (Refusal refusal) {
                return ask(refusal, context.current());
            }
        }
    }

    private T attempt(ReadContext context) {
        Metadata metadata = batch.readMetadata(context);
        return finisher.finish(batch.read(context), metadata, context);
    }

    private T attempt(ReadOptions answer) {
        return attempt(new ReadContext(batch.name(), options.plus(answer), purpose));
    }

    private T ask(Refusal refusal, ReadContext context) throws InputException {
        List<Offer> offers = new ArrayList<>();
        Refusal reported = refusal;
        if (!refusal.answers().isEmpty() && batch.canReadAgain()) {
            Rehearsal<Outcome> rehearsal = new Rehearsal<>(refusal, options, answer -> summary.apply(attempt(answer)));
            List<Rehearsal.Success<Outcome>> successes = rehearsal.successes();
            Set<Outcome> outcomes = new HashSet<>();
            for (Rehearsal.Success<Outcome> success : successes) {
                if (outcomes.add(success.result())) {
                    offers.add(new Offer(success.answer(), success.result().description()));
                }
            }
            boolean isAboutGrid = !context.markup().corner().isEmpty();
            if (isAboutGrid && rehearsal.allSucceeded() && successes.size() > 1 && outcomes.size() == 1) {
                // The readings differ in name only, so there is nothing to ask.
                return attempt(successes.get(0).answer());
            }
            // If no answer helps, the question is not what is wrong with the file.
            if (offers.isEmpty() && refusal.answers().size() > 1 && rehearsal.firstRefusal() != null) {
                reported = rehearsal.firstRefusal();
            }
        } else {
            refusal.answers().stream().limit(3).forEach(answer -> offers.add(new Offer(answer, "")));
        }
        throw new InputException(context.file(), context.locate(reported), offers, new Reading(context));
    }
}
