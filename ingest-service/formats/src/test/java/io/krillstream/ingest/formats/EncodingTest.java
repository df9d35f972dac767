package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Haul;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Short files with few accents, on which statistical detectors of encodings guess badly. */
@ParameterizedClass
@CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "windows-1252, false"
})
record EncodingTest(Charset charset, boolean marked) {
    private static final List<String> NAMES = List.of(
            "Bahía",
            "Rødberg",
            "Île",
            "São",
            "Ñ",
            "60°S",
            "µ",
            "km²",
            "King’s",
            "Š",
            "Haché",
            "Weiß",
            "Ærø",
            "€",
            "Bahía Paraíso",
            "Île des Pétrels");
    private static final String HEADER = "survey,haul,length_mm,stratum\r\n";

    @Test
    void shortFilesKeepEveryCharacter(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            String name = NAMES.get(i % NAMES.size());
            String earlier = random.nextBoolean() ? "Shelf" : NAMES.get(random.nextInt(NAMES.size()));
            StringBuilder rows = new StringBuilder(HEADER);
            for (int haul = random.nextInt(6); haul > 0; haul--) {
                rows.append("S25," + haul + "," + (20 + random.nextInt(35)) + "," + earlier + "\r\n");
            }
            String text = (rows + "S25,9,42," + name + (random.nextBoolean() ? "\r\n" : ""))
                    .replace(',', ",;\t".charAt(random.nextInt(3)));

            assertThat(TextDecoder.read(Files.write(folder.resolve(i + ".csv"), encoded(text))))
                    .isEqualTo(text);
        }
    }

    @Test
    void onlyAccentMayComeAfter100KbOfAscii() throws Exception {
        String table = HEADER + "S25,1,42,Shelf\r\n".repeat(7000) + "S25,2,42,Bahía\r\n";

        try (SurveyFile file = Samples.read(encoded(table), ReadOptions.NONE)) {
            assertThat(file.records())
                    .extracting(haul -> ((Haul) haul).stratum())
                    .containsExactly("Shelf", "Bahía");
            assertThat(file.warnings().stream().anyMatch(FileWarning.ASSUMED_ENCODING::matches))
                    .isEqualTo(charset.name().equals("windows-1252"));
        }
    }

    @Test
    void tinyFilesOfEveryLengthAreRead(@TempDir Path folder) throws Exception {
        for (String text : List.of("{}", "{}\n", "{\"a\":1}", "haul,é", "hauls,é", "Île,1\n", "Île,12\n")) {
            assertThat(TextDecoder.read(Files.write(folder.resolve("tiny"), encoded(text))))
                    .isEqualTo(text);
        }
    }

    @Test
    void mappingKeepsItsAccents(@TempDir Path folder) throws Exception {
        Path mapping = Files.write(folder.resolve("mapping.json"), encoded("{\"stratum\": \"Île\"}"));

        assertThat(ReadOptions.parse(TextDecoder.read(mapping)).stratum()).isEqualTo("Île");
    }

    private byte[] encoded(String text) {
        return ((marked ? "\uFEFF" : "") + text).getBytes(charset);
    }
}
