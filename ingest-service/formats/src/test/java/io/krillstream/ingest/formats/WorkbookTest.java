package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static byte[] workbook(double count) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Survey");
            Worksheet sheet = workbook.newWorksheet("Nets");
            List<String> headings = List.of("Survey", "Stratum", "Tow", "Date", "TL", "Count", "Sex");
            IntStream.range(0, headings.size()).forEach(i -> sheet.value(2, i + 1, headings.get(i)));
            sheet.value(4, 1, "S");
            sheet.value(4, 2, "A");
            sheet.value(4, 3, 7);
            sheet.value(4, 4, LocalDate.of(2021, 3, 4));
            sheet.style(4, 4).format("dd/mm/yy").set();
            sheet.value(4, 5, 30.1);
            sheet.value(4, 6, count);
        }
        return out.toByteArray();
    }

    /** The workbook with one of its parts changed. */
    private static byte[] edited(String part, UnaryOperator<String> edit, int repeats) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Path path = Files.write(Files.createTempFile("workbook", null), workbook(2));
        try (ZipFile zip = new ZipFile(path.toFile());
                ZipOutputStream copy = new ZipOutputStream(out)) {
            copy.setLevel(1);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                byte[] bytes = (entry.getName().endsWith(part) ? edit.apply(text) : text).getBytes(UTF_8);
                copy.putNextEntry(new ZipEntry(entry.getName()));
                for (int i = entry.getName().endsWith(part) ? repeats : 1; i > 0; i--) {
                    copy.write(bytes);
                }
            }
        }
        Files.delete(path);
        return out.toByteArray();
    }

    @Test
    void readsTheSheetThatHoldsATable() throws Exception {
        SurveyFile file = Samples.read(workbook(2), ReadOptions.NONE);
        assertThat(file.records())
                .containsExactly(new Haul(
                        "S",
                        "A",
                        null,
                        "7",
                        LocalDate.of(2021, 3, 4),
                        null,
                        null,
                        null,
                        TrawlType.ROUTINE,
                        List.of(Measurement.of(30.1, 2))));
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("sheet_skipped");
    }

    @Test
    void refusalNamesTheSheetAndItsOwnRow() {
        assertThatThrownBy(() -> Samples.read(workbook(-2), ReadOptions.NONE))
                .hasMessageContaining("sample.csv, sheet Nets, row 5, Count: expected a whole number");
    }

    @Test
    void entitiesAreNotResolved(@TempDir Path folder) throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "ELSEWHERE");
        byte[] bytes = edited(
                "sharedStrings.xml",
                xml -> xml.replaceFirst("\\?>", "?><!DOCTYPE sst [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>")
                        .replace(">S<", ">&e;<"),
                1);
        assertThatThrownBy(() -> Samples.read(bytes, ReadOptions.NONE))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageNotContaining("ELSEWHERE");
    }

    @Test
    void whatIsPastALimitIsRefused() throws Exception {
        String header = "survey,stratum,haul,length_mm";
        assertThatThrownBy(() -> Samples.read(edited("sheet2.xml", xml -> " ".repeat(1 << 20), 257), ReadOptions.NONE))
                .hasMessageContaining("larger than the limit of 256 MB");
        byte[] megabyte = Samples.gzip(new byte[1 << 20]);
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        IntStream.range(0, 257).forEach(i -> bomb.writeBytes(megabyte));
        assertThatThrownBy(() -> Samples.read(bomb.toByteArray(), ReadOptions.NONE))
                .hasMessageContaining("larger than the limit of 256 MB");
        assertThat(Samples.refusal(header + "\n" + "S,A,1,30\n".repeat(5_000_001)))
                .hasMessageContaining("limit of 5,000,000 rows");
        assertThat(Samples.refusal(header + ",x".repeat(1997) + "\n")).hasMessageContaining("limit of 2,000 columns");
        assertThat(Samples.refusal(header + "\nS,A," + "h".repeat(201) + ",30\n"))
                .hasMessageContaining("a name may have 200 characters");
        assertThat(Samples.refusal(header + "\nS,A,\"1,30\n" + "S,A,1,30\n".repeat(400_000)))
                .hasMessageContaining("row 2: has a quotation mark that is not closed");
    }
}
