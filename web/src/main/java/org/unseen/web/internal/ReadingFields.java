package org.unseen.web.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unseen.Estimators;
import org.unseen.SingleSample;
import org.unseen.formats.Dataset;
import org.unseen.formats.GridLine;
import org.unseen.formats.InputException;
import org.unseen.formats.Offer;
import org.unseen.formats.Reading;
import org.unseen.internal.Fields;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.DefaultEstimators;
import org.unseen.report.internal.text.ProperNames;
import org.unseen.report.internal.text.Words;

/**
 * How files were read, or the question that they raised, as fields for the page's script.
 *
 * @param tidy calls files in a sentence by the names that the user knows
 */
record ReadingFields(Estimators registry, UnaryOperator<String> tidy) {
    private static final int MAX_SAMPLES_LISTED = 200;
    private static final int MAX_GRIDS = 50;

    Map<String, ?> of(Dataset data) {
        return Map.of(
                "readings",
                data.readings().stream().limit(MAX_GRIDS).map(this::reading).toList(),
                "data",
                Map.of(
                        "description",
                        tidy.apply(data.description()),
                        "warnings",
                        data.warnings().stream().map(tidy).toList(),
                        "isIncidence",
                        data.isIncidence(),
                        "namesSpecies",
                        data.hasSpeciesNames() && !data.isMatchedByPosition(),
                        "details",
                        data.detailColumns(),
                        "sampleCount",
                        data.names().size(),
                        "samples",
                        data.names().stream()
                                .limit(MAX_SAMPLES_LISTED)
                                .map(name -> sample(name, data.sample(name)))
                                .toList(),
                        "estimators",
                        estimators(Analysis.typeOf(data))));
    }

    Map<String, ?> of(InputException refusal) {
        return Map.of(
                "problem", tidy.apply(String.valueOf(refusal.getMessage())),
                "offers", refusal.offers().stream().map(ReadingFields::offer).toList(),
                "readings", refusal.reading().stream().map(this::reading).toList());
    }

    private static Map<String, ?> offer(Offer offer) {
        return Map.of("words", offer.arguments(), "outcome", offer.outcome());
    }

    private Map<String, ?> reading(Reading reading) {
        return Map.of(
                "file", tidy.apply(reading.file()),
                "layout", reading.layout().map(Fields::word),
                "orientation", reading.orientation().map(Fields::word),
                "evidence", reading.evidence().stream().map(tidy).toList(),
                "rows", lines(reading.rows()),
                "columns", lines(reading.columns()),
                "cells", reading.cells(),
                "leftOut", lines(reading.leftOut()));
    }

    private static List<?> lines(List<GridLine> lines) {
        return lines.stream()
                .map(line -> Map.of(
                        "isRow", line.isRow(),
                        "number", line.number(),
                        "name", line.name(),
                        "reference", line.reference(),
                        "role", Fields.word(line.role()),
                        "reason", line.reason()))
                .toList();
    }

    private static Map<String, ?> sample(String name, SingleSample sample) {
        return Map.of("name", name, "species", sample.observed(), "effort", Words.effort(sample));
    }

    /** The usual ones first, in their own order. */
    private List<?> estimators(Class<? extends SingleSample> type) {
        List<String> usual = DefaultEstimators.of(type);
        return Stream.concat(usual.stream(), registry.names(type).stream())
                .distinct()
                .map(name -> Map.of(
                        "name", name,
                        "label", ProperNames.label(name),
                        "description", registry.get(name, type).descriptor().description(),
                        "isUsual", usual.contains(name),
                        "isHeadline", name.equals(DefaultEstimators.headline(type))))
                .toList();
    }
}
