package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Position;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.SecondLane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as their owners published them. */
@SecondLane
class RealFilesIT {
    private static final ReadOptions PLACE =
            ReadOptions.NONE.with("survey", "S").with("stratum", "A");

    @TempDir
    Path folder;

    private static SurveyFile read(String file, ReadOptions options) throws Exception {
        return SurveyFile.read(Path.of(Checkout.shared("data/" + file)), "file.csv", options);
    }

    @Test
    void echoviewRegionsWithOnlySvAreIntegrated() throws Exception {
        AcousticInterval first = (AcousticInterval)
                read("echoview/regions-sv-only-120khz.csv", PLACE).records().get(0);
        assertThat(List.of(first.transect(), first.interval(), first.time().toString()))
                .containsExactly("pings_1000_to_1100", 101L, "2017-03-09T15:01:22.941Z");
        assertThat(first.nasc()).isCloseTo(2809.49, within(0.005));
    }

    @Test
    void echoviewRingDownIsRefusedAndCanBeLeftOut() throws Exception {
        assertThatThrownBy(() -> read("echoview/cells-120khz.csv", PLACE))
                .hasMessageContaining("more than krill can give");
        SurveyFile deeper = read("echoview/cells-120khz.csv", PLACE.with("depthM", new Range(10, 500)));
        double expected = Files.readAllLines(Path.of(Checkout.shared("data/echoview/cells-120khz.csv"))).stream()
                .filter(line -> line.startsWith("2, 1, ") && !line.startsWith("2, 1, 1,"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
                .filter(nasc -> nasc > 0 && nasc < 1e30)
                .sum();
        AcousticInterval first = (AcousticInterval) deeper.records().get(0);
        assertThat(deeper.counts().intervals()).isEqualTo(4);
        assertThat(first.nasc()).isCloseTo(expected, withinPercentage(1e-9));
        assertThat(first.distanceNmi()).isEqualTo(0.499465);
        assertThat(first.position()).isEqualTo(new Position(68.4539766, 17.64539492));
    }

    @Test
    void cmixWideTableHoldsTheHaulsOfItsInputFile() throws Exception {
        Function<SurveyFile, List<List<LengthDensity>>> densities =
                file -> file.stream().map(haul -> ((Haul) haul).densities()).toList();
        assertThat(densities.apply(read("cmix/demoHaulData.csv", PLACE)))
                .hasSize(6)
                .isEqualTo(densities.apply(read("cmix/demoCMIXInput.dat", PLACE)));
    }

    @Test
    void palmerTableNeedsItsStrayRowExcludedAndThenGivesASeries() throws IOException {
        String palmer = Checkout.shared("data/palmer-lter/krill_length_data_datazoo.csv");
        assertThat(Invocation.of("check", palmer, "--stratum", "PAL").err())
                .contains("1 problem", "row 1244, CruiseTow: is empty");

        String mapping = Files.writeString(
                        folder.resolve("m.json"),
                        "{\"stratum\": \"PAL\", \"exclude\": [{\"column\": \"CruiseTow\", \"value\": \"\"}]}")
                .toString();
        String saved = folder.resolve("saved.json").toString();
        assertThat(Invocation.of("check", palmer, "--mapping", mapping, "--save-mapping", saved)
                        .out())
                .contains("CruiseName -> survey", "DensES7 -> length 7 mm", "28 surveys", "1,242 hauls");
        SeriesEstimate series = Invocation.estimate(
                        "recruitment-series", palmer, "--mapping", saved, "--replicates", "0")
                .get(0)
                .estimateAs(SeriesEstimate.class);
        assertThat(series.surveys()).hasSize(28);
        assertThat(series.unweighted().mean()).isCloseTo(0.411, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"hauls", "acoustics", "strata", "target-strength", "environment", "casts", "moults", "polygons"})
    void templateIsReadAsItsKind(String kind) {
        String file = folder.resolve("starter").toString();
        assertThat(Invocation.of("template", kind, file).code()).isZero();
        Invocation check = Invocation.of("check", file);
        assertThat(check.out()).startsWith("starter: " + kind.replace("polygons", "strata"));
        assertThat(check.err().lines()).allMatch(line -> line.contains("no area yet"));
    }

    @Test
    void templatesOfSettingsAndMappingAreAccepted() {
        assertThat(Settings.parse(Invocation.of("template", "settings").out())
                        .section("growth", GrowthSettings.DEFAULTS))
                .isEqualTo(GrowthSettings.DEFAULTS);
        assertThat(ReadOptions.parse(Invocation.of("template", "mapping").out()).columns())
                .containsEntry("haul", "Net no");
    }

    @Test
    void everyColumnOfTheResultTablesIsFilledAndNoneRunsAsAFormula() throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "export",
                "results",
                "--out",
                folder.resolve("out").toString(),
                "--replicates",
                "20",
                "--settings",
                Files.writeString(folder.resolve("s.json"), """
{"compare": {"pairs": [{"source": {"survey": "SIMULATED"}, "target": {"survey": "=1+1"}}]},
 "biomass": {"totals": [{"name": "=Both", "strata": ["OCEAN", "SHELF"]}]},
 "yield": {"model": {"runs": 200}, "leaveOneOut": true, "sensitivity": true, "extraRuns": 100}}""").toString(),
                Files.writeString(folder.resolve("h.csv"), labelledHauls()).toString()));
        // The harvest rate needs five seasons that differ.
        StringBuilder areas = new StringBuilder("survey,stratum,area_km2\n=1+1,OCEAN,5\n=1+1,SHELF,9\n");
        for (int year = 2011; year <= 2015; year++) {
            String survey = "S" + year;
            int step = year - 2006;
            List<String> rows = Files.readAllLines(Path.of(Checkout.example("hauls.csv")));
            String hauls = IntStream.range(0, rows.size())
                    .filter(row -> row == 0 || row % step != 0)
                    .mapToObj(rows::get)
                    .collect(Collectors.joining("\n"))
                    .replace("SIMULATED", survey)
                    .replace(",2025-", "," + year + "-");
            arguments.add(
                    Files.writeString(folder.resolve(survey + ".csv"), hauls).toString());
            areas.append(survey + ",OCEAN,9\n" + survey + ",SHELF," + 3 * (year - 2010) + "\n");
        }
        arguments.add(Files.writeString(folder.resolve("a.csv"), areas).toString());
        Stream.of("hauls.csv", "acoustics.csv", "strata.csv")
                .map(Checkout::example)
                .forEach(arguments::add);
        List<String> written =
                Invocation.of(arguments.toArray(String[]::new)).out().lines().toList();
        assertThat(written).hasSize(31);
        for (String file : written) {
            List<CSVRecord> rows = CSVParser.parse(
                            Files.readString(Path.of(file)),
                            CSVFormat.RFC4180.builder().setHeader().get())
                    .getRecords();
            assertThat(rows)
                    .as(file)
                    .isNotEmpty()
                    .allMatch(row -> row.stream().noneMatch(cell -> cell.startsWith("=")));
            assertThat(rows.get(0).toMap().keySet())
                    .as(file)
                    // These stand in for the usual limits, where the hauls are too few.
                    .filteredOn(heading -> !heading.contains("_without_hauls_"))
                    .filteredOn(heading ->
                            rows.stream().allMatch(row -> row.get(heading).isEmpty()))
                    .isSubsetOf("reason", "warnings", "doubts", "doubts_of_this_age");
        }
    }

    /** The example's hauls under a name like a formula, with a stage like one for every krill, and a few diet samples. */
    private static String labelledHauls() throws IOException {
        // Larger krill, so that the comparison with the example has a mortality.
        return Pattern.compile("(?<=,routine,)\\d+")
                .matcher(Files.readString(Path.of(Checkout.example("hauls.csv"))))
                .replaceAll(length -> String.valueOf(Integer.parseInt(length.group()) + 5))
                .replace("SIMULATED", "=1+1")
                .replaceAll("(?m)$(?<!\\n)", ",=2+2")
                .replaceFirst(",=2\\+2", ",maturity")
                .replaceAll("(?m)^(.*,O0[1-4],.*),routine,", "$1,diet,");
    }
}
