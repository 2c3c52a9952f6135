package org.unseen.formats.internal.source.wildlife;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.Events;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.source.ScientificNames;

/**
 * Camtrap DP: a package, or its {@code observations.csv} alone. An animal may be listed for its event and again for
 * each image, so one level is taken: events, unless {@code --label} says media.
 */
public final class CameraTraps extends HeadedFormat {
    private static final String OBSERVATIONS = "observations.csv";
    private static final String DEPLOYMENTS = "deployments.csv";
    private static final String MEDIA = "media";

    public CameraTraps() {
        super("camtrap-dp", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return heading.hasAny("scientificname")
                && (heading.hasAll("deploymentid", "observationtype")
                        || (heading.hasAny("observationlevel")
                                && heading.hasAny("deploymentid", "observationid", "observationtype")));
    }

    @Override
    protected boolean recognises(Document file) {
        Bundle bundle = file.bundle();
        return bundle == null
                ? super.recognises(file)
                : bundle.find(OBSERVATIONS) != null
                        && (bundle.find(DEPLOYMENTS) != null || bundle.find("datapackage.json") != null);
    }

    @Override
    protected Contents read(Document file) throws IOException {
        Bundle bundle = file.bundle();
        if (bundle == null) {
            return super.read(file);
        }
        file.reading().honourLayout(Layout.RECORDS);
        file.reading().describe("a Camtrap DP package");
        String deployments = bundle.find(DEPLOYMENTS);
        return file.readPart(requireNonNullElse(bundle.find(OBSERVATIONS), OBSERVATIONS), part -> {
            DataRows rows = rowsOf(part);
            return read(rows, deployments == null ? null : events(file, deployments, rows.heading()), file.reading());
        });
    }

    private @Nullable Events events(Document bundle, String name, Heading observations) throws IOException {
        Heading heading = bundle.readPart(name, part -> rowsOf(part).heading());
        if (!heading.hasAny("deploymentid") || !observations.hasAny("deploymentid")) {
            return null;
        }
        return new Events(
                name,
                heading,
                heading.first("deploymentid"),
                observations.first("deploymentid"),
                visitor -> bundle.readPart(name, part -> {
                    rowsOf(part).forEach(visitor);
                    return name;
                }));
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        return read(rows, null, reading);
    }

    private static Matrix read(DataRows rows, @Nullable Events deployments, ReadContext reading) throws IOException {
        Observations records = new Observations(rows.heading(), "camera-trap observation", reading);
        Heading heading = records.heading();
        records.unitsIn(heading.first("deploymentid"));
        if (deployments != null) {
            records.belongTo(deployments);
        }
        records.countsIn(heading.first("count"));
        records.takeAddedColumns();
        records.countAsOne(CellTests::isGap);
        records.skip(
                CellTests.isOneOf(
                        heading.first("observationtype"), "human", "vehicle", "blank", "unknown", "unclassified"),
                "of people, vehicles or nothing");
        boolean wantsMedia = MEDIA.equalsIgnoreCase(reading.options().name(ReadOption.LABEL));
        if (wantsMedia || "event".equalsIgnoreCase(reading.options().name(ReadOption.LABEL))) {
            reading.honour(ReadOption.LABEL);
        }
        LineCounter otherLevel = records.skip(
                CellTests.isOneOf(heading.first("observationlevel"), wantsMedia ? "event" : MEDIA),
                wantsMedia ? "of whole events" : "of single images, which repeat the events");
        Matrix matrix =
                ScientificNames.read(records, heading.first("scientificname"), ScientificNames::species, rows, reading);
        if (matrix.species().isEmpty() && !otherLevel.isEmpty() && !wantsMedia) {
            ReadOptions media = ReadOptions.of(ReadOption.LABEL, MEDIA);
            throw new Refusal("its animals are listed by image and not by event, so one animal counts many times. Give"
                            + " --label media to use them, best with --incidence.")
                    .withAnswers(List.of(media.with(ReadOption.INCIDENCE), media));
        }
        return matrix;
    }
}
