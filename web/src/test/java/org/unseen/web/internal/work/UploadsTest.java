package org.unseen.web.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.web.internal.http.Rejection;

class UploadsTest {
    @TempDir
    Path temporary;

    private Uploads uploads;

    @BeforeEach
    void open() throws IOException {
        uploads = new Uploads(temporary);
    }

    private String store(String name, String content) throws IOException {
        return uploads.store(name, content.length(), new ByteArrayInputStream(content.getBytes(UTF_8)));
    }

    private List<Path> filesOnDisk() throws IOException {
        try (Stream<Path> all = Files.walk(temporary)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void filesOfOneNameAreKeptApartUnderThatName() throws IOException {
        Path first = uploads.get(store("my plots.csv", "a"));
        Path second = uploads.get(store("my plots.csv", "b"));
        assertThat(first).hasFileName("my plots.csv").hasContent("a");
        assertThat(second).hasFileName("my plots.csv").hasContent("b");
        assertThat(uploads.withoutFolders("In " + first + ", line 2")).isEqualTo("In my plots.csv, line 2");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanEnterTheFolder() throws IOException {
        Path folder = uploads.get(store("a.csv", "a")).getParent().getParent();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "..", "../a.csv", "b/a.csv", "..\\a.csv", "a\0.csv", "a\n.csv"})
    void aNameIsNeverAPath(String name) throws IOException {
        assertThatThrownBy(() -> store(name, "a")).isInstanceOf(Rejection.class).hasMessageContaining("Rename it");
        assertThat(filesOnDisk()).isEmpty();
    }

    @Test
    void aFileThatIsCutShortIsNotKept() throws IOException {
        assertThatThrownBy(() -> uploads.store("a.csv", 10, new ByteArrayInputStream(new byte[9])))
                .hasMessageContaining("did not arrive whole");
        assertThat(filesOnDisk()).isEmpty();
    }

    @Test
    void noMoreIsWrittenThanWasStated() throws IOException {
        assertThat(uploads.get(uploads.store("a.csv", 3, new ByteArrayInputStream(new byte[9]))))
                .hasSize(3);
    }

    @Test
    void oneUploadTooManyIsRefusedAndThenThereIsRoomAgain() throws IOException {
        assertThatThrownBy(() -> storeWhileStoring(Uploads.MAX_AT_ONCE)).hasMessageContaining("already receiving 4");
        storeWhileStoring(Uploads.MAX_AT_ONCE - 1);
    }

    /** Starts each upload in the middle of the one before. */
    private void storeWhileStoring(int others) throws IOException {
        uploads.store("a.csv", 1, new InputStream() {
            @Override
            public int read() throws IOException {
                if (others > 0) {
                    storeWhileStoring(others - 1);
                }
                return 'a';
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                bytes[offset] = (byte) read();
                return 1;
            }
        });
    }

    @Test
    void theNumberOfFilesIsLimited() {
        for (int i = 0; i < Uploads.MAX_FILES; i++) {
            uploads.lend(temporary.resolve("own.csv"));
        }
        assertThatThrownBy(() -> store("a.csv", "a")).hasMessageContaining("at most 5000 files");
    }

    @Test
    void copiesAreDeletedAndTheUsersOwnFilesNever() throws IOException {
        Path own = Files.writeString(temporary.resolve("own.csv"), "a");
        Path kept = uploads.get(store("kept.csv", "a"));
        uploads.remove(store("removed.csv", "a"));
        uploads.remove(uploads.lend(own));
        assertThat(filesOnDisk()).containsExactlyInAnyOrder(own, kept);

        uploads.close();
        assertThatThrownBy(() -> store("late.csv", "a")).isInstanceOf(IOException.class);
        assertThat(temporary.toFile().list()).containsExactly("own.csv");
    }
}
