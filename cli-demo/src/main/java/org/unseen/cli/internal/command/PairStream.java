package org.unseen.cli.internal.command;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.unseen.cli.internal.args.Flags;
import org.unseen.formats.Dataset;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.EstimateParts;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.TextPage;

/** Writes the results of many pairs as they are worked out, so that memory does not grow with their number. */
final class PairStream {
    private static final int MAX_PAIRS_HELD = 5000;

    private final Invocation invocation;
    private int mostReplicates;

    /** How a batch is shown to people. */
    interface View {
        void write(Page page, List<Results> results, Confidence confidence);
    }

    PairStream(Invocation invocation) {
        this.invocation = invocation;
    }

    /** A figure, a workbook and the methods paragraph each need all the results at once. */
    boolean suits(Dataset data) {
        return Analysis.pairsAmong(data.names()) > MAX_PAIRS_HELD
                && !invocation.arguments().has(Flags.PLOT)
                && !invocation.arguments().has(Flags.METHODS)
                && invocation.destination().format() != OutputFormat.XLSX;
    }

    void emit(Iterator<List<Results>> batches, BiFunction<List<Results>, Confidence, Table> table, View view) {
        Confidence confidence = invocation.confidence();
        Iterator<List<Results>> counted = Iterators.transform(batches, batch -> {
            mostReplicates = Math.max(
                    mostReplicates, EstimateParts.replicates(batch.stream().flatMap(Results::estimates)));
            return batch;
        });
        invocation
                .destination()
                .emitInParts(
                        this::provenance,
                        Iterators.transform(counted, batch -> table.apply(batch, confidence)),
                        Iterators.transform(counted, batch -> {
                            Page page = new TextPage();
                            view.write(page, batch, confidence);
                            return page;
                        }));
        invocation.announce(provenance());
    }

    private Provenance provenance() {
        return new Provenance(invocation.seed(), mostReplicates, invocation.confidence());
    }
}
