package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Survey;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real files from surveys, archives and other programs, against the readings that their descriptions state. */
@NeedsSharedData
@SecondLane
class AsFoundIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.krillstream.system.files.AsFound#all")
    void checkShowsTheReadingAndExportHoldsItsRecords(AsFound file) throws Exception {
        Reading reading = file.read(folder);
        assertThat(reading.said()).contains(file.shown().split("\\|"));
        ReadOptions options = file.needsMapping()
                ? ReadOptions.parse(file.options())
                : FileOption.applyAll(ReadOptions.NONE, file.options());
        try (SurveyFile direct = SurveyFile.read(Path.of(file.path()), file.name(), options)) {
            assertThat(Survey.group(reading.records())).isEqualTo(Survey.group(direct.records()));
        }
    }

    @ParameterizedTest
    @MethodSource("io.krillstream.system.files.AsFound#all")
    void firstMessageNamesEveryOptionThatIsNeeded(AsFound file) {
        Invocation first = Reading.check(file.path(), "--save-mapping " + folder.resolve("draft.json"));
        assertThat(first.code()).isEqualTo(file.options().isEmpty() ? 0 : 2);
        if (file.needsMapping()) {
            assertThat(folder.resolve("draft.json")).isNotEmptyFile();
        } else {
            assertThat(Reading.words(file.options()).filter(word -> word.startsWith("--")))
                    .allSatisfy(flag -> assertThat(first.err()).contains(flag));
        }
    }

    @Test
    void stoxRowsOfNaAreZeros() throws Exception {
        assertThat(AsFound.named("NASCData.txt").read(folder).intervals())
                .filteredOn(each -> each.nasc() == 0)
                .hasSize(2510);
    }

    @Test
    void subareaHasThePublishedArea() throws Exception {
        assertThat(AsFound.named("CCAMLR_ASD.json").read(folder).strata())
                .filteredOn(stratum -> stratum.stratum().endsWith("48.1"))
                .singleElement()
                .satisfies(stratum -> assertThat(stratum.areaKm2()).isCloseTo(658_739, within(1.0)));
    }

    @Test
    void monthlyProportionsAddUpToOne() throws Exception {
        assertThat(AsFound.named("KobsLFDs.csv").read(folder).hauls())
                .allSatisfy(haul -> assertThat(Reading.density(haul)).isCloseTo(1, within(1e-6)));
    }

    @Test
    void densityIsTheTwelfthColumn() throws Exception {
        AsFound file = AsFound.named("DY098_11_krill_2.txt");
        assertThat(file.read(folder).intervals())
                .extracting(AcousticInterval::densityGm2)
                .isEqualTo(Files.readAllLines(Path.of(file.path())).stream()
                        .map(line -> Double.valueOf(line.strip().split(" +")[11]))
                        .toList());
    }

    /** Estimates are a function of the records alone, and each result has their digest. */
    @Test
    void amlrHaulsWithSemicolonsAndDecimalCommasAreTheSameRecords() throws Exception {
        Path original = Path.of(Checkout.shared("data/amlr/hauls.csv"));
        Path saved = Files.writeString(
                folder.resolve("hauls.csv"),
                Files.readString(original)
                        .replace(',', ';')
                        .replaceAll("(?<=;)(-?\\d+)\\.(\\d+)(?=;)", "$1,$2")
                        .replace("\n", "\r\n"));
        try (SurveyFile one = SurveyFile.read(original, "one", ReadOptions.NONE);
                SurveyFile other = SurveyFile.read(saved, "other", ReadOptions.NONE)) {
            assertThat(Survey.group(other.records())).hasSize(21).isEqualTo(Survey.group(one.records()));
        }
    }
}
