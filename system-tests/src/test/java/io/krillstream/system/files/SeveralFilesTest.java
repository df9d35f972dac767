package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command makes of several files together: their spellings, their options, and the parts of a shapefile. */
class SeveralFilesTest {
    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String nets() throws IOException {
        return write("nets.csv", "survey,stratum,haul,length_mm\nS,A,1,40\n");
    }

    private static String field(String name) {
        return Checkout.shared("data/field/" + name);
    }

    @Test
    void stratumSpeltInThreeWaysIsOne() throws IOException {
        String hauls = write("h.csv", "survey,stratum,haul,length_mm\nS,shelf,1,40\nS,shelf,2,42\n");
        String areas = write("s.csv", "survey,stratum,area_km2,planned_transects\ns,SHELF,100,2\n");
        String acoustics =
                write("a.csv", "survey,stratum,transect,interval,density_g_m2\nS,Shelf,T1,1,10\nS,SHELF,T2,1,30\n");
        assertThat(Invocation.find(Invocation.estimate("biomass", acoustics, hauls, areas), "S", "Shelf", null)
                        .estimate()
                        .get("biomassTonnes")
                        .asDouble())
                .isCloseTo(2000, withinPercentage(1e-9));
    }

    @Test
    void optionForOneFileLeavesTheOthersAlone() throws IOException {
        String samples = write("samples.csv", "survey,stratum,Bird,length_mm\nS,A,B1,4.5\n");
        String mapping = write("birds.json", "{\"columns\": {\"haul\": \"Bird\"}}");
        Invocation export = Invocation.of(
                "export",
                "records",
                nets(),
                samples,
                "--out",
                folder.resolve("out").toString(),
                "--for",
                "samples.csv: --trawl-type diet --mapping " + mapping + " --length-unit cm");
        assertThat(export.code()).as(export.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/hauls.csv")))
                .containsPattern(",1,.*,routine,40")
                .containsPattern(",B1,.*,diet,45");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --depth 20-50                     | --depth would change nothing in any of these files
            --area-unit km2                   | --area-unit would change nothing
            --species KRI                     | --species would change nothing
            --haul H                          | --haul would change nothing
            --column sex=Gender               | --column would change nothing
            --for "nets.csv: --crs EPSG:6932" | --crs would change nothing in nets.csv
            --for "other.csv: --leg 1"        | other.csv is not among
            --for nets.csv                    | --for: expected such as
            """)
    void optionThatNoFileCanHonourIsRefused(String options, String message) throws IOException {
        Invocation check = Reading.check(nets(), options);
        assertThat(check.code()).isEqualTo(2);
        assertThat(check.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stratum,area_km2/A,10                       | --area-unit nmi2    | 2
            stratum,area_km2/A,10                       | --area-unit km2     | 0
            stratum,area/A,10                           | --area-unit nmi2    | 0
            transect,interval,distance_nmi,nasc/T,1,1,5 | --distance-unit km  | 2
            transect,interval,distance_m,nasc/T,1,900,5 | --distance-unit nmi | 2
            transect,interval,distance_km,nasc/T,1,1,5  | --distance-unit km  | 0
            """)
    void unitThatAHeadingContradictsIsRefused(String table, String option, int code) throws IOException {
        String file = write("t.csv", table.replace('/', '\n'));
        String[] words = option.split(" ", 2);
        Invocation check = Invocation.of("check", file, "--survey", "S", "--stratum", "A", words[0], words[1]);
        assertThat(check.code()).as(check.err()).isEqualTo(code);
        assertThat(check.err().contains("would change nothing")).isEqualTo(code == 2);
    }

    @Test
    void verticesPlaceTheHaulsOfAnEarlierFile() throws IOException {
        String hauls = write("h.csv", "haul,lat,lon,length_mm\n1,-60.5,-54.5,40\n");
        String vertices = write("v.csv", "Name,Lat,Lon\nBOX,-60,-55\nBOX,-60,-54\nBOX,-61,-54\nBOX,-61,-55\n");
        assertThat(Invocation.of("check", hauls, vertices, "--survey", "S").code())
                .isZero();
    }

    @Test
    void realFilesGiveTheirStatedReadings() {
        assertThat(Reading.check(field("CCAMLR_SASS_EPSG6932.shp"), field("CCAMLR_SASS_EPSG6932.dbf") + " --survey S")
                        .out())
                .contains("4 strata", "In all: 7417.77");
        assertThat(Reading.check(field("EMM-24_vertices.csv"), "--survey S").out())
                .contains("9 strata");
        assertThat(Reading.check(field("material_assertion.txt"), "--survey S --stratum A")
                        .out())
                .contains("2 hauls", "537 krill", "Mean length 52.52 mm");
    }
}
