package io.krillstream.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DataFolderTest {
    @Test
    void temporaryFolderKeepsOnlyTheLogsThatAUserWasPointedTo() throws IOException {
        DataFolder data = DataFolder.temporary();
        Path log = Files.writeString(
                Files.createDirectory(data.path().resolve("logs")).resolve("growth.log"), "died");
        Path topics = Files.createDirectory(data.path().resolve("kafka"));

        data.release(true);

        assertThat(log).hasContent("died");
        assertThat(topics).doesNotExist();

        data.release(false);

        assertThat(data.path()).doesNotExist();
    }
}
