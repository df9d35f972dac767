package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives, unpacked elsewhere by a user who is not root. */
@Order(Integer.MAX_VALUE) // It keeps both cores busy, so it gains nothing from running beside another.
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class ArchiveIT {
    @TempDir
    Path folder;

    @Test
    void archiveRunsTheExample() throws Exception {
        new ReleaseArchive(System.getProperty("os.arch").equals("aarch64") ? "linux-arm64" : "linux-x64")
                .run(folder, "krill run --replicates 20");

        assertThat(folder.resolve("desk/krill-results/results.csv"))
                .content()
                .contains("dailyGrowthMm", "proportion", "biomassTonnes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x64", "linux-arm64", "macos-x64", "macos-arm64", "windows-x64"})
    void eachHasItsOwnDatabaseAndEveryLibraryOnce(String platform) throws IOException {
        assertThat(Files.size(new ReleaseArchive(platform).zip())).isLessThan(200_000_000);
        try (ZipFile zip = new ZipFile(new ReleaseArchive(platform).zip().toFile())) {
            List<? extends ZipEntry> libraries = zip.stream()
                    .filter(entry -> entry.getName().contains("/lib/"))
                    .toList();
            assertThat(libraries).extracting(ZipEntry::getCrc).doesNotHaveDuplicates();
            assertThat(libraries)
                    .extracting(ZipEntry::getName)
                    .filteredOn(name -> name.contains("postgres-binaries"))
                    .isNotEmpty()
                    .allMatch(name ->
                            name.contains(platform.replace("macos", "darwin").replace("x64", "amd64")));
        }
    }
}
