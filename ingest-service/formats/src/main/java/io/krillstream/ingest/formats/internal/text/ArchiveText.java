package io.krillstream.ingest.formats.internal.text;

import io.krillstream.ingest.formats.RefusedFileException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a zip archive that is not a workbook. Its entries' names are shown, and never used as paths. */
record ArchiveText(TemporaryFiles temporary, Findings findings) {
    private static final int MAX_FILES = 500;

    /** Empty if it is a workbook, or another document that is stored as a zip file. */
    Optional<List<SheetText>> files(Path archive) throws RefusedFileException {
        // Names that are not marked as UTF-8 may be in any code page, and this one takes every byte.
        try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            if (Stream.of("[Content_Types].xml", "xl/workbook.xml", "mimetype")
                    .anyMatch(name -> zip.getEntry(name) != null)) {
                return Optional.empty();
            }
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !lastName(entry).startsWith("."))
                    .limit(MAX_FILES + 1)
                    .toList();
            if (entries.isEmpty() || entries.size() > MAX_FILES) {
                throw findings.stop("is a zip file with no files in it, or with more than the limit of " + MAX_FILES);
            }
            return Optional.of(unpack(zip, entries));
        } catch (IOException | IllegalArgumentException damaged) {
            throw findings.stop("is a zip file, but damaged, cut short or locked with a password");
        }
    }

    private List<SheetText> unpack(ZipFile zip, List<? extends ZipEntry> entries)
            throws IOException, RefusedFileException {
        List<SheetText> files = new ArrayList<>();
        long total = 0;
        for (ZipEntry entry : entries) {
            Path text = temporary.file();
            try (InputStream in = zip.getInputStream(entry);
                    OutputStream out = Files.newOutputStream(text)) {
                total += new SizeLimit(findings).copy(in, out, SizeLimit.MAX_BYTES - total);
            }
            files.add(new SheetText(lastName(entry).replaceAll("\\p{Cc}", "?"), text, true));
        }
        return files;
    }

    private static String lastName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }
}
