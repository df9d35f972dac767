package io.krillstream.ingest.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static String table(String... dates) {
        return IntStream.range(0, dates.length)
                .mapToObj(i -> "S\tA\t" + i + "\t" + dates[i] + "\t30\n")
                .collect(Collectors.joining("", "survey\tstratum\thaul\tdate\tlength_mm\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021/2/13",
                "20210213",
                "13.02.2021",
                "2/13/2021",
                "13-Feb-21",
                "13 February 2021",
                "Feb 13, 2021",
                "44240",
                "44240.75",
                "2021-02-13 23:10",
                "2/13/2021 1:05:00 PM",
                "2021-Feb-13"
            })
    void spellingsOfOneDay(String date) throws Exception {
        assertThat(Samples.records(Haul.class, table(date), "{}").get(0).date()).isEqualTo("2021-02-13");
    }

    @Test
    void anotherDateOrTheOptionSettlesTheOrder() throws Exception {
        assertThat(Samples.records(Haul.class, table("03/04/2021", "13/04/2021"), "{}")
                        .get(0)
                        .date())
                .isEqualTo("2021-04-03");
        assertThat(Samples.records(Haul.class, table("03/04/2021"), "{'dateOrder': 'mdy'}")
                        .get(0)
                        .date())
                .isEqualTo("2021-03-04");
        assertThat(Samples.refusal(table("03/04/2021")))
                .hasMessageContaining(
                        "row 2, date: 03/04/2021 could have the day or the month first. Pass --date-order");
        assertThat(Samples.refusal(table("13/04/2021", "04/14/2021")))
                .hasMessageContaining("among dates of both orders");
    }
}
