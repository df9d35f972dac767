package io.krillstream.cli.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The tables of a kind that the exports know only from its description. */
class ResultTablesTest {
    record NoSettings() {}

    record Net(String name, boolean torn) {}

    record Tally(int krill, Limits limits, List<Net> nets) {}

    private static final TableLayout TOTALS = TableLayout.ofResults("tally")
            .surveyAndStratum()
            .column("krill_n", "krill")
            .limits("krill_n", "limits")
            .column("first_net", "nets.0.name")
            .statusBefore("first_net");
    private static final TableLayout NETS = TableLayout.ofList("tally-by-net", "nets")
            .estimateColumn("krill_n", "krill")
            .column("net", "name")
            .column("torn", "torn");

    @Test
    void resultWithNoEstimateHasARowOnlyInATableOfResults() {
        List<TidyTable> tables = ResultTables.of(
                List.of(
                        result("C", new Tally(3, null, List.of())).failed("it broke"),
                        result("B", new Tally(5, null, List.of())),
                        result("A", new Tally(7, new Limits(6.5, 8.5), List.of(new Net("RMT8", true))))),
                List.of(kind("tally", TOTALS, NETS)));

        assertThat(tables).extracting(TidyTable::name).containsExactly("results", "tally", "tally-by-net");
        assertThat(tables.get(1).csv().lines())
                .containsExactly(
                        "survey,stratum,krill_n,lower_krill_n,upper_krill_n,status,reason,warnings,doubts,first_net",
                        "A,N,7,6.5,8.5,estimated,,few_hauls no_volumes,few_hauls,RMT8",
                        "B,N,5,,,estimated,,few_hauls no_volumes,few_hauls,",
                        "C,N,,,,failed,it broke,,,");
        assertThat(tables.get(2).csv().lines()).containsExactly("krill_n,net,torn,doubts", "7,RMT8,TRUE,few_hauls");
    }

    @Test
    void estimateOfAnotherShapeIsRefusedByName() {
        List<Result> results = List.of(result("A", Map.of("krill", "many")));
        assertThatThrownBy(() -> ResultTables.of(results, List.of(kind("tally", TOTALS))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("the tally estimate of A/N", "version 9.9.9", "krill");
    }

    @Test
    void noTableOrColumnHidesAnother() {
        assertThatThrownBy(() -> ResultTables.of(List.of(), List.of(kind("one", TOTALS), kind("other", TOTALS))))
                .hasMessage("two tables are called tally");
        assertThatThrownBy(() -> TOTALS.column("lower_krill_n", "krill"))
                .hasMessage("the table tally has two columns called lower_krill_n");
        assertThatThrownBy(() -> TableLayout.ofResults("../tally")).hasMessageContaining("a table's name");
    }

    private static KindDescription<Tally> kind(String name, TableLayout... tables) {
        return new KindDescription<>(name, Scope.SURVEY, new NoSettings(), Tally.class, List.of(tables), List.of());
    }

    private static Result result(String survey, Object estimate) {
        return new Result(
                "tally",
                survey,
                "N",
                null,
                Status.ESTIMATED,
                null,
                0,
                Stage.FINAL,
                List.of(),
                Json.MAPPER.valueToTree(estimate),
                List.of(
                        new Warning("few_hauls", "only two hauls", Warning.Kind.DOUBT),
                        new Warning("no_volumes", "a note", Warning.Kind.NOTE)),
                Json.MAPPER.createObjectNode(),
                new Provenance("digest", 1, "9.9.9"));
    }
}
