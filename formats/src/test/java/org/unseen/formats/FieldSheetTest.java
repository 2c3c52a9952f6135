package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FieldSheetTest {
    @Property(seed = "13", tries = 1500)
    void aSheetIsReadRightOrAskedAboutWithAnOfferThatReadsItRight(@ForAll long seed) throws IOException {
        FieldSheet sheet = new FieldSheet(new Random(seed));
        String text = sheet.text();
        try {
            Dataset dataset = read(text);
            assertThat(sheet.isReadRightAs(dataset))
                    .as("%s%s%n%s", text, dataset, dataset.warnings())
                    .isTrue();
        } catch (InputException question) {
            String story = text + question.getMessage() + question.offers();
            assertThat(sheet.isPlain())
                    .as("a plain sheet was asked about:%n%s", story)
                    .isFalse();
            boolean anyIsRight = false;
            for (Offer offer : question.offers()) {
                anyIsRight |= sheet.isReadRightAs(read(offer.applyTo(READER), text));
            }
            assertThat(anyIsRight).as("no offer reads it right:%n%s", story).isTrue();
        }
    }
}
