package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Boundary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolygonTest {
    static final String STRATA = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"survey": "S", "name": "Across"},
               "geometry": {"type": "Polygon", "coordinates": [[[179, -61], [-179, -61], [-179, -60], [179, -60], [179, -61]]]}},
              {"type": "Feature", "properties": {"survey": "S", "stratum": "Holed"},
               "geometry": {"type": "Polygon", "coordinates": [[[175, -61], [175, -60], [179, -60], [179, -61], [175, -61]],
                                                               [[176, -61], [177, -61], [177, -60], [176, -60], [176, -61]]]}}]}
            """;

    private static Boundary ring(double... points) {
        return new Boundary(List.of(List.of(IntStream.range(0, points.length / 2)
                .mapToObj(i -> new Position(points[2 * i + 1], points[2 * i]))
                .toList())));
    }

    /** The WGS 84 ellipsoid has 510,065,621.7 km², and a degree at 60.5° spans 111.421 km by 54.956 km. */
    @Test
    void areasAreOnTheEllipsoid() throws Exception {
        assertThat(ring(0, 0, 90, 0, 90, -90, 0, -90, 0, 0).areaKm2()).isCloseTo(510_065_621.7 / 8, within(1.0));
        List<Stratum> strata = Samples.records(Stratum.class, STRATA, "{}");
        assertThat(strata.get(0).areaKm2()).isCloseTo(2 * 111.421 * 54.956, withinPercentage(0.01));
        assertThat(strata.get(1).areaKm2()).isCloseTo(1.5 * strata.get(0).areaKm2(), within(1e-6));
        assertThat(Samples.read(RecordTables.geoJson(List.copyOf(strata)).orElseThrow())
                        .records())
                .isEqualTo(strata);
    }

    @Test
    void ringAroundThePoleHoldsThePole() {
        Boundary cap = ring(0, -60, 120, -60, -120, -60, 0, -60);
        assertThat(cap.areaKm2())
                .isCloseTo(
                        ring(-180, -60, 180, -60, 180, -90, -180, -90, -180, -60)
                                .areaKm2(),
                        within(1e-3));
        assertThat(List.of(cap.contains(new Position(-70, 180)), cap.contains(new Position(-50, 10))))
                .containsExactly(true, false);
    }

    @Test
    void positionsGiveTheStratumAcross180Degrees() throws Exception {
        Stratum[] strata = Samples.records(Stratum.class, STRATA, "{}").toArray(Stratum[]::new);
        byte[] hauls =
                "survey,haul,lat,lon,length_mm\nS,1,-60.5,-179.5,30\nS,2,-60.5,180,30\nS,3,-60.5,179,30\nS,4,-60.5,178,30\nS,5,-60.5,176.5,30\n"
                        .getBytes(UTF_8);
        assertThat(Samples.read(hauls, Samples.mapping("{'skipOutside': true}"), strata).stream()
                        .map(haul -> ((Haul) haul).stratum()))
                .containsExactly("Across", "Across", "Across", "Holed");
        assertThatThrownBy(() -> Samples.read(hauls, ReadOptions.NONE, strata))
                .hasMessageContaining("row 6, stratum: -60.5, 176.5 lies in no stratum");
    }

    private static String feature(String name, String ring) {
        return "{'type': 'Feature', 'properties': {'survey': 'S', 'name': '" + name
                + "'}, 'geometry': {'type': 'Polygon', 'coordinates': [" + ring + "]}}";
    }

    private static SurveyFile features(String mapping, String... features) throws Exception {
        return Samples.read(
                ("{'type': 'FeatureCollection', 'features': [" + String.join(",", features) + "]}").replace('\'', '"'),
                mapping);
    }

    /** The projection keeps areas, so a circle on it has that of a circle. */
    @Test
    void outlineOfAHundredThousandPointsKeepsItsArea() throws Exception {
        String circle = IntStream.rangeClosed(0, 100_000)
                .mapToDouble(i -> 2 * Math.PI * (i % 100_000) / 100_000)
                .mapToObj(angle -> "[" + (-2.6e6 + 1e5 * Math.cos(angle)) + "," + (1.7e6 + 1e5 * Math.sin(angle)) + "]")
                .collect(Collectors.joining(",", "[", "]"));
        SurveyFile file = features("{'crs': 'EPSG:6932'}", feature("Round", circle));
        Stratum stratum = (Stratum) file.records().get(0);
        assertThat(stratum.areaKm2()).isCloseTo(Math.PI * 1e4, withinPercentage(0.001));
        assertThat(stratum.boundary().polygons().get(0).get(0)).hasSizeLessThanOrEqualTo(10_000);
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("outline_simplified");
    }

    @Test
    void outlineThatCrossesOrRepeatsItselfIsRefused() {
        String box = feature("West", "[[0,-61],[2,-61],[2,-60],[0,-60],[0,-61]]");
        assertThatThrownBy(() -> features("{}", box, box)).hasMessageContaining("crosses or repeats itself");
        assertThatThrownBy(() -> features("{}", feature("West", "[[0,-61],[3,-60],[3,-61.5],[0,-60],[0,-61]]")))
                .hasMessageContaining("crosses or repeats itself");
    }
}
