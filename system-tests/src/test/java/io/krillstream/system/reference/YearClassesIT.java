package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In the US AMLR surveys, a year class is much the same a month later, and a year later. docs/validation.md quotes these figures. */
@NeedsSharedData
@Tag("deep")
class YearClassesIT {
    private static List<Result> fits;

    @BeforeAll
    static void estimate() {
        fits = Invocation.estimate(
                        "recruitment",
                        Checkout.shared("data/amlr/hauls.csv"),
                        Checkout.shared("data/amlr/strata.csv"),
                        "--replicates",
                        "0")
                .stream()
                .filter(result -> result.estimate() != null)
                .toList();
    }

    @Test
    void oneYearOldsAreNextYearsTwoYearOlds() {
        Map<Integer, Result> firstLegs = new TreeMap<>();
        fits.stream()
                .filter(fit -> fit.stratum() == null)
                .forEach(fit ->
                        firstLegs.putIfAbsent(Integer.valueOf(fit.survey().substring(4)), fit));
        SimpleRegression line = new SimpleRegression();

        firstLegs.forEach((year, fit) -> Optional.ofNullable(firstLegs.get(year + 1))
                .ifPresent(next -> line.addData(proportion(fit, 1), proportion(next, 2))));

        assertThat(line.getN()).isEqualTo(19);
        assertThat(line.getR()).isGreaterThan(0.845);
    }

    @Test
    void januaryIsLikeFebruary() {
        Map<Unit, Result> byUnit = fits.stream().collect(Collectors.toMap(Result::unit, fit -> fit));
        SimpleRegression line = new SimpleRegression();

        for (Result january : fits) {
            Result february = byUnit.get(new Unit(january.survey(), january.stratum(), "D"));
            if (january.stratum() != null && january.leg().equals("A") && february != null) {
                line.addData(proportion(january, 1), proportion(february, 1));
            }
        }

        assertThat(line.getN()).isEqualTo(33);
        assertThat(line.getR()).isCloseTo(0.51, within(0.01));
    }

    private static double proportion(Result fit, int age) {
        return fit.estimateAs(RecruitmentEstimate.class).byAge().get(age - 1).proportion();
    }
}
