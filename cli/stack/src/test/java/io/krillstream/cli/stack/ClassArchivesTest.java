package io.krillstream.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchivesTest {
    private static final String RECORDS = "-XX:ArchiveClassesAtExit=";
    private static final String USES = "-XX:SharedArchiveFile=";

    @TempDir
    Path folder;

    private ClassArchives classData;
    private Path jar;
    private Path archive;

    @BeforeEach
    void keepAnArchive() throws IOException {
        assumeTrue(System.getProperty("java.vm.info").contains("sharing") && System.getenv("KRILL_CLASS_DATA") == null);
        jar = Files.writeString(folder.resolve("a.jar"), "classes");
        classData = new ClassArchives(folder.resolve("cache"), folder.resolve("scratch"));
        classData.record();
        Files.writeString(fileOf(RECORDS), "a whole archive");
        classData.keep("growth");
        archive = fileOf(USES);
    }

    @Test
    void archiveThatIsCutShortIsRecordedAgainAndReplaced() throws IOException {
        Files.writeString(archive, "a wh");

        Files.writeString(fileOf(RECORDS), "another");
        classData.keep("growth");

        assertThat(fileOf(USES)).hasContent("another");
        assertThat(archive).doesNotExist();
    }

    @Test
    void archiveOfOtherJarsIsNotUsed() throws IOException {
        Files.writeString(jar, "other classes");

        assertThat(classData.options("growth", List.of(jar))).noneMatch(option -> option.startsWith(USES));
    }

    private Path fileOf(String option) throws IOException {
        String first = classData.options("growth", List.of(jar)).get(0);
        assertThat(first).startsWith(option);
        return Path.of(first.substring(option.length()));
    }
}
