package io.krillstream.echo.track;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossingsTest {

    /** Each leg is course/miles, and a star marks one that is no transect. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "one line, 0/20",
        "parallel lines, 0/20 90/5* 180/20 90/5* 0/20",
        "lines shorter than their spacing, 0/8 90/10* 180/8 90/10* 0/8",
        "crossings first and last, 90/5* 0/20 90/5* 180/20 90/5*",
        "one line and a crossing, 0/20 90/3*",
        "passages out and home, 130/100* 0/20 90/5* 180/20 270/90*",
        "slanting crossings to lines of any length, 0/40 120/12* 180/6 60/9* 0/25",
        "a crossing with a bend, 0/20 90/3* 130/3* 180/20",
        "zigzag, 45/20 135/20 45/20 135/20 45/3",
        "sharp zigzag, 8/20 172/20 8/20 172/20",
        "zigzag of two legs, 45/20 135/18",
        "zigzag along a bending coast, 30/20 150/15 50/22 175/12 80/20",
        "zigzag after a passage, 270/120* 30/20 150/20 30/20",
        "two blocks, 0/20 90/5* 180/20 120/30* 60/15 150/4* 240/15",
        "a block and a zigzag, 0/20 90/5* 180/20 100/90* 45/10 135/10 45/10",
        "a line broken by a trawl, 0/12 100/2* 280/2* 0/8 90/5* 180/20",
        "steaming back to a swarm, 0/12 180/2* 0/10",
    })
    void onlyTransectsCount(String design, String track) {
        List<Leg> legs = new ArrayList<>();
        Position place = new Position(-60, -45);
        for (String leg : track.split(" ", -1)) {
            String[] parts = leg.replace("*", "").split("/", -1);
            double courseDeg = Double.parseDouble(parts[0]);
            double nmi = Double.parseDouble(parts[1]);
            legs.add(new Leg(leg, Instant.ofEpochSecond(legs.size()), place, courseDeg, nmi));
            place = new Position(
                    place.latitude() + nmi / 60 * Math.cos(Math.toRadians(courseDeg)),
                    place.longitude() + nmi / 30 * Math.sin(Math.toRadians(courseDeg)));
        }

        assertThat(Crossings.among(legs).keySet())
                .as(design)
                .containsExactlyElementsOf(
                        legs.stream().filter(leg -> leg.name().endsWith("*")).toList());
    }
}
