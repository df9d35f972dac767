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
    void aMonthWithItsYearGivesTheSeason() {
        for (String name : List.of("JR-Dec2020", "2020-12", "12/2020", "202012", "Jan 2021", "2020/21")) {
            assertThat(Season.of(name, List.of())).as(name).contains(new Season(2021));
            assertThat(Season.ofLeg(name)).as(name).contains(new Season(2021));
        }
        Haul haul = new Haul("JR2020", "A", "Dec", "1", null, null, null, null, TrawlType.TARGET, List.of());
        assertThat(Season.of("JR2020", List.of(haul))).contains(new Season(2021));
    }

    @Test
    void onlyTheFirstUsCruisesOfAYearGiveItInTwoDigits() {
        assertThat(Season.of("PD93-01", List.of())).contains(new Season(1993));
        assertThat(Season.of("LMG00-01", List.of())).contains(new Season(2000));
        assertThat(Season.of("LMG13-11", List.of())).isEmpty();
        assertThat(Season.of("ST13-01", List.of())).isEmpty();
    }

    @Test
    void namesGiveTheMonthsBetweenLegs() {
        assertThat(LegOrder.monthsBetween("Jan 2023", "02/2024")).isEqualTo(13);
        assertThat(LegOrder.monthsBetween("Dec", "Feb")).isEqualTo(2);
        assertThat(LegOrder.monthsBetween("2023", "2024")).isEqualTo(12);
        assertThat(LegOrder.monthsBetween("1", "9")).isZero();
    }

    @Test
    void undatedLegsAreOrderedByMonthOrNumber() {
        for (String names : List.of(
                "Dec,Jan,Feb",
                "late November,early March",
                "Feb 2020,Dec 2020",
                "Dec 2024,Jan",
                "12/2024,01/2025",
                "2024-12,1/2025,202502",
                "12/15/2024,01/14/2025",
                "1,2,10",
                "Leg 1,Leg 12",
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
        for (String names :
                List.of("out,back", "E,W", "north 1,south 2", "early Jan,late Jan", "Jan,2", "12,1", "11,12,02")) {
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
