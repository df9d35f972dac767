package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.AcousticInterval;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated tracks: their slips, and how they are cut into transects. */
class CruiseTest {
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'";
    private static final Instant START = Instant.parse("2025-01-10T00:00:00Z");

    /** At ten knots: 30 miles south, 5 east and 30 north. */
    private static String cruise() {
        return "time,latitude,longitude,nasc\n"
                + IntStream.rangeClosed(0, 65)
                        .mapToObj(mile -> START.plusSeconds(360L * mile) + ","
                                + (-60 - Math.min(30, Math.min(mile, 65 - mile)) / 60.0) + ","
                                + (-55 + Math.max(0, Math.min(5, mile - 30)) / 29.5) + ",1\n")
                        .collect(Collectors.joining());
    }

    private static Map<String, Long> sizes(String mapping) throws Exception {
        return Samples.records(AcousticInterval.class, cruise(), PLACE + mapping).stream()
                .collect(Collectors.groupingBy(AcousticInterval::transect, Collectors.counting()));
    }

    @Test
    void straightRunsAreTransectsAndTheCrossingIsNot() throws Exception {
        assertThat(sizes(", 'straightNmi': 15}")).isEqualTo(Map.of("T20250110-000000", 31L, "T20250110-033000", 31L));
        assertThat(Samples.refusal(cruise(), PLACE + ", 'straightNmi': 40}"))
                .hasMessageContaining("has no straight run");
    }

    /** An Echoview export with an interval for each mile of some legs, each given as "course:miles". */
    private static String export(String legs) {
        StringBuilder export =
                new StringBuilder("Interval,Layer,NASC,Sv_mean,Layer_depth_min,Layer_depth_max,Lat_M,Lon_M\n");
        double latitude = -60;
        double longitude = 179.8;
        int interval = 0;
        for (String leg : legs.split(" ", -1)) {
            double course = Math.toRadians(Double.parseDouble(leg.substring(0, leg.indexOf(':'))));
            for (int mile = Integer.parseInt(leg.substring(leg.indexOf(':') + 1)); mile > 0; mile--) {
                latitude += Math.cos(course) / 60;
                longitude = Math.IEEEremainder(longitude + Math.sin(course) / 30, 360);
                export.append(++interval + ",1,5,-80,20,250," + latitude + "," + longitude + "\n");
            }
        }
        return export.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"180:30 90:5 0:30", "180:30 0:30", "45:20 135:20 45:20 135:20", "0:20 90:20 180:20 270:20"})
    void cruiseThatTurnsIsRefusedUnlessTheUserNamesIt(String legs) throws Exception {
        assertThat(Samples.refusal(export(legs), PLACE + "}"))
                .hasMessageContainingAll("its track turns", "mapping", "--straight", "--transect");
        assertThat(Samples.records(AcousticInterval.class, export(legs), PLACE + ", 'transect': 'Z'}"))
                .hasSizeGreaterThanOrEqualTo(60)
                .allMatch(each -> each.transect().equals("Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"90:40", "180:20 90:20", "180:20 0:3 180:17", "180:15 135:5 225:5 180:15"})
    void lineWithADoglegOrADetourIsOneTransect(String legs) throws Exception {
        assertThat(Samples.records(AcousticInterval.class, export(legs), PLACE + "}"))
                .hasSize(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20,250", "20,100", "50,150", "110,120"})
    void layersThatCoverTheSameWaterAreRefused(String depths) throws Exception {
        String export = "Interval,Layer,NASC,Sv_mean,Layer_depth_min,Layer_depth_max\n"
                + "1,1,40,-80,20,100\n1,2,60,-80,100,250\n1,3,100,-80," + depths + "\n";

        assertThat(Samples.refusal(export, PLACE + "}")).hasMessageContaining("row 4, Layer: overlaps another layer");
        assertThat(Samples.records(
                        AcousticInterval.class, export, PLACE + ", 'exclude': [{'column': 'Layer', 'value': '3'}]}"))
                .extracting(AcousticInterval::nasc)
                .containsExactly(100.0);
    }

    @Test
    void stationOnAStraightRunIsLeftOut() throws Exception {
        String track = IntStream.rangeClosed(0, 60)
                .mapToObj(step -> START.plusSeconds(360L * step) + ","
                        + (-60 - (step <= 15 ? step : Math.max(15.0 + step % 3 * 0.05, step - 30)) / 60.0) + ",-55,"
                        + (step > 15 && step <= 45 ? 900 : 1))
                .collect(Collectors.joining("\n", "time,latitude,longitude,nasc\n", ""));

        assertThat(Samples.records(AcousticInterval.class, track, PLACE + ", 'straightNmi': 15}"))
                .hasSize(31)
                .allMatch(each -> each.nasc() == 1);
    }

    @Test
    void transectWhoseTimesMeetNothingIsNamed() throws Exception {
        assertThat(Samples.read(cruise(), PLACE + """
     , 'transects': [{'transect': 'A', 'from': '2025-01-10 00:00', 'to': '2025-01-10 01:00'},
       {'transect': 'B', 'from': '2025-02-10 00:00', 'to': '2025-02-10 01:00'}]}""").everyWarning().toString())
                .contains("no interval within the times of B");
    }

    @Test
    void timesCutACruiseAndATransectMayBeResumed() throws Exception {
        assertThat(sizes("""
   , 'transects': [{'transect': 'A', 'from': '2025-01-10T00:00:00Z', 'to': '2025-01-10T01:00:00Z'},
   {'transect': 'A', 'from': '2025-01-10T02:00:00Z', 'to': '2025-01-10T03:00:00Z'},
   {'transect': 'B', 'from': '2025-01-10 03:30', 'to': '2025-01-10T05:00:00+01:00'}]}""")).isEqualTo(Map.of("A", 22L, "B", 6L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "1", "17", "65", "20 21 22", "0 1", "5 40"})
    void slipsAreNamedAndNothingElseAndEveryPositionIsKept(String miles) throws Exception {
        List<Integer> wrong = Stream.of(miles.split(" "))
                .filter(mile -> !mile.isEmpty())
                .map(Integer::valueOf)
                .toList();
        List<String> lines = new ArrayList<>(cruise().lines().toList());
        wrong.forEach(mile -> lines.set(mile + 1, lines.get(mile + 1).replace(",-60.", ",-61.")));
        SurveyFile file = Samples.read(String.join("\n", lines), PLACE + ", 'transect': 'T'}");

        assertThat(file.everyWarning().stream()
                        .filter(warning -> warning.code().equals("position_slip"))
                        .map(warning -> Integer.parseInt(warning.message().replaceAll(".*row (\\d+):.*", "$1")) - 2))
                .containsExactlyElementsOf(wrong);
        assertThat(file.records()).hasSize(66).allMatch(record -> ((AcousticInterval) record).position() != null);
    }

    @Test
    void ccamlrTemplateTellsEmptyFromExcluded() throws Exception {
        String export = """
   Ping_index,Ping_date,Ping_time,Latitude,Longitude,Sample_count
   0,2025-01-10,10:00:00,-60.0,-55,1,12.5
   1,2025-01-10,10:06:00,-60.0167,-55,1,0
   2,2025-01-10,10:12:00,-60.0333,-55,1,-9.9e37
   """;
        assertThat(Samples.records(AcousticInterval.class, export, PLACE + "}"))
                .extracting(AcousticInterval::nasc)
                .containsExactly(12.5, 0.0, null);
    }

    @Test
    void swarmsAtEitherEndOfATransectNeedItsIntervals() throws Exception {
        String export = "Region_ID,Region_name,Interval,PRC_NASC\n1,Region1,3,30\n2,Region2,4,10\n";
        assertThat(Samples.refusal(export, PLACE + "}")).hasMessageContaining("--intervals FIRST-LAST");
        assertThat(Samples.records(AcousticInterval.class, export, PLACE + ", 'intervals': {'min': 1, 'max': 5}}"))
                .extracting(AcousticInterval::nasc)
                .containsExactly(0.0, 0.0, 30.0, 10.0, 0.0);
    }
}
