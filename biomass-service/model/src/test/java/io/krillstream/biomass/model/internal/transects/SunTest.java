package io.krillstream.biomass.model.internal.transects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.Position;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Random;
import net.e175.klaus.solarpositioning.SPA;
import org.junit.jupiter.api.Test;

/** Against NREL's solar position algorithm, as the solarpositioning library has it. */
class SunTest {

    @Test
    void agreesAtAnyPlaceFrom1970To2060() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            elevation(
                    Instant.ofEpochSecond(random.nextLong(90L * 365 * 86_400)),
                    new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180)));
        }
    }

    @Test
    void agreesThroughPolarDayAndPolarNight() {
        Position rossSea = new Position(-77, 179.9);
        for (int hour = 0; hour < 24; hour++) {
            assertThat(elevation(Instant.parse("2019-12-22T00:00:00Z").plusSeconds(3600L * hour), rossSea))
                    .isGreaterThan(10);
            assertThat(elevation(Instant.parse("2019-06-21T00:00:00Z").plusSeconds(3600L * hour), rossSea))
                    .isLessThan(-10);
        }
    }

    private static double elevation(Instant time, Position place) {
        double ours = Sun.elevationDeg(time, place);
        assertThat(ours)
                .as("%s at %s", time, place)
                .isCloseTo(
                        90
                                - SPA.calculateSolarPosition(
                                                time.atZone(ZoneOffset.UTC), place.latitude(), place.longitude(), 0, 69)
                                        .zenithAngle(),
                        within(0.02));
        return ours;
    }
}
