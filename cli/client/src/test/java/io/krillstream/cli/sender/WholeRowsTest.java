package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeRowsTest {
    private static final String ROWS = "haul,length_mm\r\n1,42\r\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void rowWithNoLineEndIsHeldBackWhileTheFileGrows(Charset charset) throws IOException {
        assertThat(holdsBack((ROWS + "1,4").getBytes(charset))).isTrue();
        assertThat(copy()).hasBinaryContent(ROWS.getBytes(charset));
    }

    @Test
    void blanksAfterTheLastRowAreNoRow() throws IOException {
        assertThat(holdsBack((ROWS + "  ").getBytes(UTF_16LE))).isFalse();
    }

    @Test
    void bytesOfTwoCharactersAreNotTakenForALineEnd() throws IOException {
        // In UTF-16LE these are 05 0A 00 01, which holds 0A 00 at an odd place.
        assertThat(holdsBack((ROWS + "\u0A05\u0100").getBytes(UTF_16LE))).isTrue();
        assertThat(copy()).hasBinaryContent(ROWS.getBytes(UTF_16LE));
    }

    @Test
    void packedFileIsCopiedWhole() throws IOException {
        byte[] zip = {'P', 'K', 3, 4, '\n', 'x'};

        assertThat(holdsBack(zip)).isFalse();
        assertThat(copy()).hasBinaryContent(zip);
    }

    private boolean holdsBack(byte[] content) throws IOException {
        return WholeRows.copy(Files.write(folder.resolve("hauls.csv"), content), copy(), true)
                == WholeRows.Ending.HELD_BACK;
    }

    private Path copy() {
        return folder.resolve("copy");
    }
}
