package io.krillstream.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * What the fuzzer's bytes stand for. They are a file, after a first line that may give a # and then options or a
 * mapping. The XML of a sheet is put into a workbook, as changes to a packed one seldom get past its packing.
 */
record FuzzInput(String options, Path file) {
    private static final String USUAL_OPTIONS = "--survey S --stratum A";
    private static final String SHEET = "<worksheet";
    private static final String RELATION = "<Relationship Id='%s' Type='%1$s' Target='%s'/>";
    private static final Map<String, String> PARTS = Map.of(
            "[Content_Types].xml", "<Types/>",
            "xl/workbook.xml",
                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Nets' sheetId='1' r:id='sheet'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                    "<Relationships>" + RELATION.formatted("sheet", "worksheets/sheet1.xml") + "</Relationships>",
            "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/sharedStrings.xml", "<sst><si><t>haul</t></si><si><t>length_mm</t></si><si><t>date</t></si></sst>");

    /** Saves the file, which the caller is to delete. */
    static FuzzInput of(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = text.startsWith("#") ? text.indexOf('\n') + 1 : 0;
        byte[] file = Arrays.copyOfRange(bytes, start, bytes.length);
        byte[] content = text.startsWith(SHEET, start) ? workbook(file) : file;
        return new FuzzInput(
                start == 0 ? USUAL_OPTIONS : new String(bytes, 1, start - 1, UTF_8),
                Files.write(Files.createTempFile("krill-fuzz", null), content));
    }

    private static byte[] workbook(byte[] sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : new TreeMap<>(PARTS).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet);
        }
        return out.toByteArray();
    }
}
