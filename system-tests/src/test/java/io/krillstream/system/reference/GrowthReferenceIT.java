package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Growth in the US AMLR surveys, against an R implementation and Shelton et al. (2013). */
@NeedsSharedData
@SecondLane
class GrowthReferenceIT {
    private static List<Result> results;

    @BeforeAll
    static void estimate() {
        results = Invocation.estimate(
                "growth",
                Checkout.shared("data/amlr/hauls.csv"),
                "--replicates",
                "0",
                "--settings",
                AgreementWithR.PAPERS_GROWTH);
    }

    @Test
    void byDefaultNearlyAllSurveysAndAllOfSheltonsHaveGrowth() throws IOException {
        List<Result> fitted =
                Invocation.estimate("growth", Checkout.shared("data/amlr/hauls.csv"), "--replicates", "0").stream()
                        .filter(result -> result.estimate() != null)
                        .toList();
        List<String> answered = fitted.stream()
                .filter(result -> result.headlines().get(0).value() != null)
                .map(result -> result.survey() + "," + result.stratum())
                .toList();

        assertThat(fitted).hasSize(28);
        assertThat(answered).hasSizeGreaterThanOrEqualTo(24);
        assertThat(Files.readAllLines(Path.of(Checkout.shared("reference/shelton-table-2.csv"))).stream()
                        .skip(1))
                .hasSize(18)
                .allMatch(row -> answered.stream().anyMatch(row::startsWith));
    }

    @Test
    void agreesWithR() {
        assertThat(Checkout.json(Checkout.shared("reference/growth.json")))
                .hasSize(14)
                .allSatisfy(reference -> AgreementWithR.of(results, reference).assertGrowth());
    }

    @Test
    void elephantIslandDivergencesAreThoseOfTable2() throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of(Checkout.shared("reference/shelton-table-2.csv"))).stream()
                .map(line -> line.split(","))
                .filter(row -> row[1].equals("EI"))
                .toList();
        assertThat(rows).hasSize(12).allSatisfy(row -> {
            JsonNode ours = Invocation.find(results, row[0], "EI", null).estimate();
            assertThat(ours.get("divergenceBackward").asDouble()).isCloseTo(Double.parseDouble(row[2]), within(0.015));
            assertThat(ours.get("divergenceForward").asDouble()).isCloseTo(Double.parseDouble(row[3]), within(0.015));
        });
    }

    @Test
    void elephantIslandGrowthRunsFromNoneIn2001ToMostIn1995() {
        GrowthSeriesEstimate series = Invocation.estimate(
                        "growth-series",
                        Checkout.shared("data/amlr/hauls.csv"),
                        "--stratum",
                        "EI",
                        "--replicates",
                        "0",
                        "--settings",
                        AgreementWithR.PAPERS_GROWTH,
                        "--surveys",
                        "AMLR1992,AMLR1994,AMLR1995,AMLR1996,AMLR1998,AMLR1999,AMLR2001,AMLR2002,AMLR2003,AMLR2004,AMLR2005,AMLR2008")
                .get(0)
                .estimateAs(GrowthSeriesEstimate.class);
        List<GrowthSeriesEstimate.Entry> years = series.surveys().stream()
                .sorted(Comparator.comparingDouble(GrowthSeriesEstimate.Entry::dailyGrowthMm))
                .toList();
        assertThat(years)
                .hasSize(11)
                .extracting(GrowthSeriesEstimate.Entry::survey)
                .startsWith("AMLR2001")
                .endsWith("AMLR1995");
        assertThat(years.get(0).dailyGrowthMm()).isCloseTo(0, within(0.005));
        assertThat(years.get(10).dailyGrowthMm()).isCloseTo(0.17, within(0.005));
    }
}
