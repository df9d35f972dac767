package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented shapefiles, tables of vertices and Darwin Core tables. */
class FieldFilesTest {
    private static final String SURVEY = "{'survey': 'S'}";
    private static final double[] CLOCKWISE = {-55, -60, -54, -60, -54, -61, -55, -61, -55, -60};
    private static final double[] HOLE = {-54.75, -60, -54.75, -61, -54.5, -61, -54.5, -60, -54.75, -60};
    // One degree by one, south of 60 degrees, on WGS 84.
    private static final double BOX_KM2 = 6123.14;

    private static double areaKm2(SurveyFile file) {
        return file.stream()
                .mapToDouble(stratum -> ((Stratum) stratum).areaKm2())
                .sum();
    }

    @Test
    void verticesMakeAPolygon() throws Exception {
        assertThat(areaKm2(ImpossibleInputTest.read("polygon-vertex-table/vertices.csv", "")))
                .isCloseTo(BOX_KM2, within(0.01));
        assertThat(Samples.refusal("stratum,lat,lon,krill\nA,-60,-55,3\nA,-60,-54,4\nA,-61,-54,5\n", SURVEY))
                .hasMessageContaining("cannot tell");
    }

    @Test
    void ringMayHaveBothSignsOf180() throws Exception {
        assertThat(areaKm2(ImpossibleInputTest.read("polygon-both-signs-of-180/strata.geojson", "")))
                .isCloseTo(8723.5, within(0.05));
        String across =
                "name,lon,lat\nA,179.5,-60\nA,180,-60\nA,-180,-60\nA,-179.5,-60\nA,-179.5,-61\nA,-180,-61\nA,180,-61\nA,179.5,-61\n";
        assertThat(areaKm2(Samples.read(across, SURVEY))).isCloseTo(BOX_KM2, within(0.01));
        assertThat(areaKm2(Samples.read("name,lon,lat\nA,-180,-60\nA,180,-60\nA,180,-61\nA,-180,-61\n", SURVEY)))
                .isCloseTo(360 * BOX_KM2, within(4.0));
    }

    @ParameterizedTest
    @CsvSource({"assertions.txt, 35", "emof.txt, 36"})
    void darwinCoreGivesOnlyItsLengths(String name, double shorterMm) throws Exception {
        assertThat(ImpossibleInputTest.read("darwin-core-measurements/" + name, "").stream()
                        .flatMap(haul -> ((Haul) haul).measurements().stream()))
                .containsExactly(Measurement.of(shorterMm, 1), Measurement.of(41, 1));
    }

    @Test
    void darwinCoreStandardsAreSeparateSamples() throws Exception {
        String table =
                "eventID,measurementType,measurementValue,measurementUnit\nE1,total length,4.1,cm\nE1,standard length,38,mm\nE1,carapace length,12,mm\n";
        assertThat(Samples.records(Haul.class, table, "{'survey': 'S', 'stratum': 'A'}"))
                .extracting(haul ->
                        haul.lengthStandard() + " " + haul.measurements().get(0).lengthMm())
                .containsExactly("TOTAL LENGTH 41.0", "STANDARD LENGTH 38.0");
    }

    @Test
    void shapefileHasItsNameAndHole() throws Exception {
        SurveyFile file = shapefile(shapes(HOLE, CLOCKWISE), "GEOGCS[\"GCS_WGS_1984\"]");
        assertThat(file.records()).extracting(SurveyRecord::key).containsExactly("stratum/Bahía");
        assertThat(areaKm2(file)).isCloseTo(0.75 * BOX_KM2, within(0.01));
    }

    @Test
    void shapefileThatCannotBeReadIsRefused() {
        byte[] shapes = shapes(CLOCKWISE);
        assertThatThrownBy(() -> shapefile(shapes, "PROJCS[\"UTM_Zone_21S\",PROJECTION[\"Transverse_Mercator\"]]"))
                .hasMessageContaining("coordinate system UTM_Zone_21S");
        assertThatThrownBy(() -> shapefile(Arrays.copyOf(shapes, 170), "GEOGCS"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Samples.read(shapes, ReadOptions.NONE)).hasMessageContaining("Zip the .shp");
    }

    private static byte[] shapes(double[]... rings) {
        int size = 44 + 84 * rings.length;
        ByteBuffer bytes = ByteBuffer.allocate(108 + size).putInt(9994).putInt(104, size / 2);
        bytes.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(108, 5)
                .position(144)
                .putInt(rings.length)
                .putInt(5 * rings.length);
        IntStream.range(0, rings.length).forEach(ring -> bytes.putInt(5 * ring));
        Stream.of(rings).flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
        return bytes.array();
    }

    private static SurveyFile shapefile(byte[] shapes, String projection) throws Exception {
        ByteBuffer table = ByteBuffer.allocate(71)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putChar(8, (char) 65)
                .putChar(10, (char) 6);
        table.put(32, "NAME".getBytes(UTF_8))
                .put(48, (byte) 5)
                .put(64, "\r Bahía".getBytes(StandardCharsets.ISO_8859_1));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> part : Map.of(
                            "shp",
                            shapes,
                            "DBF",
                            table.array(),
                            "prj",
                            projection.getBytes(UTF_8),
                            "shx",
                            new byte[100])
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry("strata/strata." + part.getKey()));
                zip.write(part.getValue());
            }
        }
        return Samples.read(packed.toByteArray(), Samples.mapping(SURVEY));
    }
}
