package io.krillstream.cli.exports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.EstimatorVersion;
import io.krillstream.exchange.tables.ResultRows;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A doubt goes wherever its figure does, and a withheld figure appears nowhere. */
class DoubtsAndWithheldTest {
    private static final List<Headline> HEADLINES = List.of(
            Headline.of("r1", "R(1)", 0.25, ""),
            Headline.of("r2", "R(2)", 0.5, ""),
            Headline.withheld("r3", "R(3)", "", "no krill are so old"));
    private static final Warning OF_ALL = new Warning("thin", "few hauls", Warning.Kind.DOUBT);
    private static final Warning OF_R2 = new Warning("rival", "two fits", Warning.Kind.DOUBT).about("r2");
    private static final Warning NOTE = new Warning("no_volumes", "none given", Warning.Kind.NOTE);
    private static final String AGES = """
            {"classes": [{"mm": 30}],
             "ages": [{"age": 1, "warnings": []}, {"age": 2, "warnings": [{"code": "rival", "message": "", "kind": "doubt"}]}]}""";

    @Test
    void headlineHasOnlyItsOwnDoubtsAndAWithheldOneItsReason() {
        assertThat(ResultRows.headlines(List.of(result("tally", "S", AGES, OF_R2)))
                        .body()
                        .lines())
                .containsExactly(
                        "tally,S,,,estimated,,r1,R(1),0.25,,,,,rival,",
                        "tally,S,,,estimated,,r2,R(2),0.5,,,,,rival,rival",
                        "tally,S,,,not_estimable,no krill are so old,r3,R(3),,,,,,rival,");
    }

    @Test
    void rowOfAListHasTheDoubtsThatBearOnIt() {
        Result result = result("tally", "S", AGES, OF_ALL, OF_R2, NOTE);

        assertThat(lines(TableLayout.ofList("t", "classes").fields("mm"), result))
                .containsExactly("mm,doubts", "30,thin rival");
        assertThat(lines(TableLayout.ofList("t", "ages").fields("age"), result))
                .containsExactly("age,doubts", "1,thin", "2,rival thin");
    }

    @Test
    void memberOfASeriesHasItsOwnDoubtsAndNotThoseOfOthers() {
        String members = "{\"surveys\": [{\"n\": 1, \"doubts\": []}, {\"n\": 2, \"doubts\": [\"rival\"]}]}";
        Result series = result("series", "*", members, SharedWarning.DOUBTFUL_MEMBERS.warning("2"));
        Result outdated = EstimatorVersion.withDoubt(List.of(series), Set.of(series.key()))
                .get(0);
        TableLayout layout = TableLayout.ofList("t", "surveys").fields("doubts", "n");

        assertThat(lines(layout, series)).containsExactly("doubts,n", "\"\",1", "rival,2");
        assertThat(lines(layout, outdated)).containsExactly("doubts,n", "outdated,1", "rival outdated,2");
    }

    @Test
    void tonnesThatAReleaseStoredForABarelyBegunSurveyAreLeftEmpty() {
        Result stored = result("biomass", "S", """
                {"biomassTonnes": 39906742, "densityGm2": 998, "coverage": {"low": true},
                 "byLength": [{"mm": 30, "biomassTonnes": {"value": 5}}],
                 "totals": [{"low": true, "biomass": {"value": 6}}, {"low": false, "biomass": {"value": 7}}]}""");

        assertThat(lines(TableLayout.ofResults("t").fields("densityGm2", "biomassTonnes"), stored)
                        .get(1))
                .startsWith("998,,estimated");
        assertThat(lines(TableLayout.ofList("t", "byLength").fields("mm", "biomassTonnes.value"), stored))
                .endsWith("30,,");
        assertThat(lines(TableLayout.ofList("t", "totals").fields("low", "biomass.value"), stored))
                .endsWith("TRUE,,", "FALSE,7,");
    }

    @Test
    void standardOutputAloneShowsTheDoubtsAndWhatIsWithheld() throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        new ResultPrinter(new Terminal(new PrintWriter(out), new PrintWriter(err), false))
                .print(List.of(result("series", "*", "{}", OF_R2), result("tally", "S", "{}", OF_R2)), false);

        assertThat(out.toString().lines().map(line -> line.strip().replaceAll(" +", " ")))
                .contains(
                        "R(1) 0.250",
                        "R(2) 0.500 !rival",
                        "R(3) withheld no krill are so old",
                        "S (all) 0.250 0.500 withheld !rival [R(2)] withheld: no krill are so old");
        assertThat(err.toString()).contains("doubt rival: series: two fits");
    }

    private static List<String> lines(TableLayout layout, Result result) {
        return ResultRows.table(layout, List.of(result)).csv().lines().toList();
    }

    private static Result result(String kind, String survey, String estimate, Warning... warnings) {
        return new Result(
                kind,
                survey,
                null,
                null,
                Status.ESTIMATED,
                null,
                0,
                Stage.FINAL,
                HEADLINES,
                Json.read(estimate, JsonNode.class),
                List.of(warnings),
                Json.MAPPER.createObjectNode(),
                new Provenance("digest", 1, "9.9.9"));
    }
}
