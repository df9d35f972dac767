package io.krillstream.ingest.formats.internal.text;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks a file into plain text: gzip, each sheet of a workbook, or each file of a zip archive. */
public record Unpacker(TemporaryFiles temporary, Findings findings, ReadOptions options) {

    /** The name of any file of a shapefile. Its groups are the stem and the extension. */
    public static final Pattern PART_OF_A_SHAPEFILE =
            Pattern.compile("(?i)(.+?)\\.(shp|shx|dbf|prj|cpg|qpj|qix|qmd|sbn|sbx|shp\\.xml)");

    private static final int MAX_LAYERS = 2;
    private static final int BUFFER = 1 << 16;

    public List<SheetText> sheets(Path path) throws IOException, RefusedFileException {
        if (Files.size(path) > SizeLimit.MAX_BYTES) {
            throw new SizeLimit(findings).tooLarge();
        }
        Path plain = path;
        for (int layer = 0; layer < MAX_LAYERS && magic(plain).startsWith("\37\213"); layer++) {
            plain = gunzip(plain);
        }
        if (magic(plain).equals("\320\317\21\340")) {
            throw findings.stop("is an old .xls workbook, or has a password. Save it as .xlsx or CSV");
        }
        if (magic(plain).equals(ShapefileText.MAGIC)) {
            throw findings.stop("is one part of a shapefile. Zip the .shp with its .dbf and .prj");
        }
        if (!magic(plain).equals("PK\3\4")) {
            return List.of(new SheetText(null, plain, false));
        }
        Optional<List<SheetText>> archived = new ArchiveText(temporary, findings).files(plain);
        return archived.isPresent()
                ? withShapefilesAsText(archived.get())
                : new WorkbookText(temporary, findings, options.sheet()).sheets(plain);
    }

    /** The text of the file, or of a workbook's first sheet. */
    public TextFile firstSheet(Path path) throws IOException, RefusedFileException {
        return TextFile.of(sheets(path).get(0).text(), findings);
    }

    private List<SheetText> withShapefilesAsText(List<SheetText> files) throws IOException, RefusedFileException {
        Map<String, Path> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        files.forEach(file -> byName.put(requireNonNull(file.name()), file.text()));
        List<SheetText> texts = new ArrayList<>();
        for (SheetText file : files) {
            Matcher part = PART_OF_A_SHAPEFILE.matcher(requireNonNull(file.name()));
            if (!part.matches() || !byName.containsKey(part.group(1) + ".shp")) {
                texts.add(file);
            } else if (part.group(2).equalsIgnoreCase("shp")) {
                Path text = temporary.file();
                try {
                    ShapefileText.write(
                            file.text(), byName.get(part.group(1) + ".dbf"), byName.get(part.group(1) + ".prj"), text);
                } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                    throw findings.stop("has a shapefile that cannot be read: "
                            + (e instanceof IllegalArgumentException ? e.getMessage() : "it is damaged or cut short"));
                }
                texts.add(new SheetText(file.name(), text, true));
            }
        }
        return texts;
    }

    private Path gunzip(Path packed) throws IOException, RefusedFileException {
        Path plain = temporary.file();
        try (InputStream file = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(new BufferedInputStream(file), BUFFER);
                OutputStream out = Files.newOutputStream(plain)) {
            new SizeLimit(findings).copy(in, out, SizeLimit.MAX_BYTES);
            return plain;
        } catch (ZipException | EOFException damaged) {
            throw findings.stop("is gzip, but damaged or cut short");
        }
    }

    private static String magic(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }
}
