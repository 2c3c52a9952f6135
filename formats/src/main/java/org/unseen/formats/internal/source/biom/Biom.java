package org.unseen.formats.internal.source.biom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.BuiltInFormat;
import org.unseen.formats.internal.file.Document;

/** BIOM 1.0 and 2.1, and the QIIME 2 artifacts that hold one. */
public final class Biom extends BuiltInFormat {
    private static final String METADATA = "metadata.yaml";

    public Biom() {
        super("biom");
    }

    @Override
    protected boolean recognises(Document file) {
        Bundle bundle = file.bundle();
        return bundle != null
                ? requireNonNullElse(bundle.find(METADATA), "").contains("/")
                : isHdf5(file) || isJson(file);
    }

    /** The members of a table come in any order, so the start of a file cannot tell it from other JSON or HDF5. */
    @Override
    protected boolean yields() {
        return true;
    }

    private static boolean isHdf5(Document file) {
        return file.preview().startsWith("\u0089HDF");
    }

    private static boolean isJson(Document file) {
        String text = new String(file.firstBytes(), ISO_8859_1).stripLeading();
        return text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
    }

    @Override
    protected Contents read(Document file) throws IOException {
        Bundle bundle = file.bundle();
        String metadata = bundle == null ? null : bundle.find(METADATA);
        if (bundle == null || metadata == null) {
            return isHdf5(file)
                    ? BiomHdf5.read(file.bytes(), file.reading())
                    : new BiomJson().read(file.bytes(), file.reading());
        }
        // Presence/absence and relative tables are BIOM files too, so the artifact's type is what counts.
        String type = file.readPart(metadata, Biom::artifactType);
        String table = Bundle.beside(metadata, "data/feature-table.biom");
        if (!bundle.fileNames().contains(table) || !type.startsWith("FeatureTable[Frequency")) {
            throw new Refusal("this QIIME 2 artifact of type " + Wording.quote(type) + " holds no table of counts. Give"
                    + " a FeatureTable[Frequency].");
        }
        file.reading().describe("a QIIME 2 artifact");
        return file.readPart(table, this::read);
    }

    private static String artifactType(Document metadata) {
        return metadata.firstLines().stream()
                .filter(line -> line.startsWith("type:"))
                .map(line -> line.substring("type:".length()).strip())
                .findFirst()
                .orElse("unknown");
    }
}
