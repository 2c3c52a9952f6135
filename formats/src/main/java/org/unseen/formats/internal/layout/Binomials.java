package org.unseen.formats.internal.layout;

import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.grid.Row;

/** Names split over a genus and a species column. The epithet alone would make one species of every "alba". */
record Binomials(Field genus, Field epithet) {
    static @Nullable Binomials ifSplit(@Nullable Field species, Header header, ReadContext reading) {
        if (species == null || species.role() != Role.SPECIES || !species.isText()) {
            return null;
        }
        Field genus = header.withKey("genus");
        if (genus == null) {
            return null;
        }
        int epithets = 0;
        for (String cell : species.firstCells()) {
            epithets += cell.isEmpty() ? 0 : Character.isLowerCase(cell.charAt(0)) ? 1 : -1;
        }
        if (epithets <= 0) {
            return null;
        }
        reading.warn("Joined " + genus.quoted() + " and " + species.quoted() + " to name each species.");
        return new Binomials(genus, species);
    }

    String name(Row row) {
        return (row.text(genus.index()) + " " + row.text(epithet.index())).strip();
    }
}
