package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are made to exhaust a reader, or to make it read something else. */
class HostileFilesTest {
    private static byte[] zip(int files, byte[] content, int repeats) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            for (int file = 0; file < files; file++) {
                zip.putNextEntry(new ZipEntry(file + ".csv"));
                for (int i = 0; i < repeats; i++) {
                    zip.write(content);
                }
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 300_000})
    void entitiesThatGrowAreRefusedWhereverTheyAreDeclared(int padding) {
        String entities = IntStream.range(1, 30)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        assertThat(Samples.refusal("<!-- <Acoustic> " + " ".repeat(padding) + "--><!DOCTYPE Acoustic [<!ENTITY e0 'x'>"
                        + entities + "]><Acoustic>&e29;</Acoustic>"))
                .hasMessageContaining("document type");
    }

    @Test
    void externalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "ELSEWHERE");
        assertThat(Samples.refusal("<!DOCTYPE Biotic [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><Biotic><Cruise><LocalID>&e;</LocalID></Cruise></Biotic>"))
                .hasMessageContaining("is XML with a document type")
                .hasMessageNotContaining("ELSEWHERE");
    }

    @Test
    void deepNestingIsRefused() {
        assertThat(Samples.refusal("<Acoustic>" + "<a>".repeat(100_000))).hasMessageContaining("nested too deeply");
        assertThat(Samples.refusal("{\"geometry\":".repeat(100_000))).hasMessageContaining("is not valid JSON");
    }

    @Test
    void zipIsWeighedAsAWhole() {
        assertThatThrownBy(() -> Samples.read(zip(3, new byte[1 << 20], 86), ReadOptions.NONE))
                .hasMessageContaining("larger than the limit of 256 MB");
        assertThatThrownBy(() -> Samples.read(zip(501, new byte[1], 1), ReadOptions.NONE))
                .hasMessageContaining("more than the limit of 500");
        assertThatThrownBy(() -> Samples.read(zip(1, zip(1, new byte[1 << 20], 1), 1), ReadOptions.NONE))
                .hasMessageContaining("is not text");
    }

    @Test
    void damagedUnicodeIsRefused() {
        String table = "survey,stratum,haul,length_mm\n" + "S,Bahía,1,42\n".repeat(20);
        byte[] wide = table.getBytes(UTF_16);
        byte[] mixed = table.getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xE9;

        assertThatThrownBy(() -> Samples.read(Arrays.copyOf(wide, wide.length - 1), ReadOptions.NONE))
                .hasMessageContaining("starts as UTF-16BE, but is damaged");
        assertThatThrownBy(() -> Samples.read(mixed, ReadOptions.NONE)).hasMessageContaining("starts as UTF-8, but");
    }
}
