package io.krillstream.ingest.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.tables.NumberText;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Writes the sheets of an xlsx workbook as CSV, row for row, so that they are read as any other table is. */
final class WorkbookText {
    // These parts are held in memory whole.
    private static final long MAX_OTHER_BYTES = 48L << 20;
    private static final int MAX_ENTRIES = 5000;
    private static final int MAX_SHEET_ROWS = 1 << 20;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");

    private final TemporaryFiles temporary;
    private final SizeLimit sizeLimit;
    private final @Nullable String wanted;
    private final Findings findings;
    private long characters;

    /** Takes the sheet that is {@code wanted}, or with null every visible sheet. */
    WorkbookText(TemporaryFiles temporary, Findings findings, @Nullable String wanted) {
        this.temporary = temporary;
        this.sizeLimit = new SizeLimit(findings);
        this.wanted = wanted;
        this.findings = findings;
    }

    List<SheetText> sheets(Path file) throws RefusedFileException {
        try {
            weigh(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return sheets(workbook);
            }
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged workbook through many kinds of exception.
            throw findings.stop("is a zip file, but not a workbook that can be read. Save it as .xlsx or CSV");
        }
    }

    private List<SheetText> sheets(ReadableWorkbook workbook) throws IOException, RefusedFileException {
        List<SheetText> sheets = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets()
                .filter(each -> wanted == null || wanted.equals(each.getName()))
                .toList()) {
            findings.enter(Findings.shown(sheet.getName()));
            if (wanted == null && sheet.getVisibility() != SheetVisibility.VISIBLE) {
                findings.note(FileWarning.SHEET_SKIPPED, "is hidden, and was left out");
                continue;
            }
            Path text = write(sheet);
            if (Files.size(text) > 0) {
                sheets.add(new SheetText(Findings.shown(sheet.getName()), text, false));
            }
        }
        findings.enter(null);
        if (sheets.isEmpty()) {
            throw wanted == null
                    ? findings.stopAsEmpty("is empty")
                    : findings.stop("has no sheet " + Findings.shown(wanted) + " with anything in it");
        }
        return sheets;
    }

    /** Inflates every entry, as the sizes that a zip file states may be false. */
    private void weigh(Path file) throws IOException, RefusedFileException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long total = 0;
            long others = 0;
            for (ZipEntry entry : zip.stream().limit(MAX_ENTRIES).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    long size = sizeLimit.copy(in, OutputStream.nullOutputStream(), SizeLimit.MAX_BYTES - total);
                    total += size;
                    others += entry.getName().matches("xl/(worksheets|media)/[^/]*") ? 0 : size;
                }
            }
            if (others > MAX_OTHER_BYTES || zip.size() > MAX_ENTRIES) {
                throw findings.stop(
                        "holds too much text or formatting, or too many parts, for a workbook. Save the table as CSV");
            }
        }
    }

    private Path write(Sheet sheet) throws IOException, RefusedFileException {
        Path text = temporary.file();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream();
                CSVPrinter csv = CSVFormat.RFC4180.print(text, UTF_8)) {
            int written = 0;
            int width = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator(); rows.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = rows.next();
                List<String> cells = row.stream().map(WorkbookText::text).toList();
                int used = DelimitedRows.usedWidth(cells);
                if (used == 0) {
                    continue;
                }
                width = Math.max(width, used);
                // One shared string may stand in any number of cells.
                characters += width + cells.stream().mapToLong(String::length).sum();
                if (characters > SizeLimit.MAX_BYTES || row.getRowNum() > MAX_SHEET_ROWS) {
                    throw sizeLimit.tooLarge();
                }
                while (++written < row.getRowNum()) {
                    csv.println();
                }
                csv.printRecord(Stream.concat(
                        cells.stream().limit(used), Stream.generate(() -> "").limit(width - used)));
            }
        }
        return text;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null
                || cell.getRawValue() == null
                || (cell.getType() == CellType.FORMULA && cell.getRawValue().isEmpty() && cell.getValue() == null)) {
            return cell != null && cell.getFormula() != null ? "=" + cell.getFormula() : "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() instanceof String text ? text : cell.getRawValue();
        }
        if (isDate(cell) && number.signum() >= 0 && number.doubleValue() < 1e6) {
            LocalDateTime moment = cell.asDate();
            return number.doubleValue() < 1
                    ? DateTimeFormatter.ISO_LOCAL_TIME.format(moment)
                    : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
        }
        return NumberText.of(number.doubleValue());
    }

    private static boolean isDate(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || format.toLowerCase(Locale.ROOT).chars().anyMatch(letter -> "dyh".indexOf(letter) >= 0);
    }
}
