package io.krillstream.cli.exports.datapackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyPackageTest {
    private static final Change SENT = new Change(
            1,
            "ship",
            "recorded",
            "2025-01-10T06:00:00+00:00",
            "id",
            "a.csv",
            null,
            null,
            false,
            null,
            null,
            List.of());

    @TempDir
    Path folder;

    @Test
    void ordinaryRecordsAreHeldAsTablesAlone() throws Exception {
        Survey survey =
                Survey.of("NA", List.of(haul("NA", "007", 31), haul("NA", "1.0", 42), new Stratum("NA", "-A", 12.5)));

        assertThat(written(survey).descriptor().krillstream().records()).containsExactly("strata.csv", "hauls.csv");
        assertThat(SurveyPackage.at(folder).orElseThrow().surveys()).containsExactly(survey);
    }

    /** Lengths as small as these are refused unless their unit is stated, as they look like centimetres. */
    @Test
    void recordsThatNoTableGivesBackAreHeldExactly() throws Exception {
        SurveyPackage opened = written(Survey.of("S", List.of(haul("S", "1", 3.1), haul("S", "2", 4.2))));

        assertThat(opened.descriptor().krillstream().records()).containsExactly("records.json");
        assertThat(opened.surveys().get(0).hauls()).containsExactly(haul("S", "1", 3.1), haul("S", "2", 4.2));
    }

    @Test
    void alteredFileIsNamedAndNoPathMayLeaveTheFolder() throws Exception {
        SurveyPackage opened = written(Survey.of("S", List.of(haul("S", "1", 31))));
        assertThat(opened.alteredFiles()).isEmpty();
        Files.writeString(folder.resolve("settings.json"), "{}");
        assertThat(opened.alteredFiles()).containsExactly("settings.json");

        Path descriptor = folder.resolve("datapackage.json");
        Files.writeString(descriptor, Files.readString(descriptor).replace("hauls.csv", "../hauls.csv"));
        assertThatThrownBy(() -> SurveyPackage.at(folder)).hasMessageContaining("must be a file of the same folder");
        assertThatThrownBy(() -> new PackageWriter(folder)).hasMessageContaining("is not empty");
    }

    private SurveyPackage written(Survey survey) throws IOException {
        new PackageWriter(folder).write(survey, Settings.DEFAULTS, List.of(SENT), List.of(), 0);
        return SurveyPackage.at(folder).orElseThrow();
    }

    private static Haul haul(String survey, String name, double lengthMm) {
        return new Haul(
                survey,
                "-A",
                null,
                name,
                null,
                null,
                null,
                null,
                TrawlType.ROUTINE,
                List.of(Measurement.of(lengthMm, 50)));
    }
}
