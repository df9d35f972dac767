package io.krillstream.survey.season;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import io.krillstream.survey.TrawlType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SeasonTest {
    @Test
    void decemberAndFebruaryAreOneSeason() {
        assertThat(Season.of(LocalDate.of(2002, 12, 5)))
                .isEqualTo(Season.of(LocalDate.of(2003, 2, 20)))
                .hasToString("2002/03");
    }

    @Test
    void datesComeBeforeTheYearInAName() {
        Haul haul = new Haul(
                "S2002", "A", null, "1", LocalDate.of(2002, 12, 5), null, null, null, TrawlType.TARGET, List.of());
        assertThat(Season.of("S2002", List.of(haul))).contains(new Season(2003));
    }

    @Test
    void aNameWithAYearGivesTheSeason() {
        for (String name : List.of("AMLR2003", "2002/03", "Ship 2002-2003", "2003-01 north")) {
            assertThat(Season.of(name, List.of())).as(name).contains(new Season(2003));
        }
        assertThat(Season.of("JR20002", List.of())).isEmpty();
    }

    @Test
    void undatedLegsAreOrderedByMonthOrNumber() {
        for (String names : List.of(
                "Dec,Jan,Feb",
                "late November,early March",
                "Feb 2020,Dec 2020",
                "Jan 2,Jan 10",
                "Leg 2,leg10",
                "A,D",
                "1,1b,2",
                "IV,V,IX",
                "first,second,third,fourth")) {
            List<String> legs = List.of(names.split(","));
            List<String> reversed = new ArrayList<>(legs);
            Collections.reverse(reversed);
            assertThat(LegOrder.of(reversed, leg -> Optional.empty())).contains(legs);
        }
    }

    @Test
    void otherNamesGiveNoOrder() {
        for (String names : List.of("out,back", "E,W", "north 1,south 2", "early Jan,late Jan", "Jan,2")) {
            assertThat(LegOrder.of(List.of(names.split(",")), leg -> Optional.empty()))
                    .as(names)
                    .isEmpty();
        }
    }

    @Test
    void datesComeBeforeTheNamesOfLegs() {
        Map<String, LocalDate> dates = Map.of("1", LocalDate.of(2020, 2, 1), "2", LocalDate.of(2020, 1, 1));
        assertThat(LegOrder.of(dates.keySet(), leg -> Optional.ofNullable(dates.get(leg))))
                .contains(List.of("2", "1"));
    }
}
