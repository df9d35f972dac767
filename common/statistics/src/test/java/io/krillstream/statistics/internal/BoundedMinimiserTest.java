package io.krillstream.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BoundedMinimiserTest {
    private static final Objective ROSENBROCK = (p, gradient) -> {
        double valley = p[1] - p[0] * p[0];
        gradient[0] = -400 * p[0] * valley - 2 * (1 - p[0]);
        gradient[1] = 200 * valley;
        return 100 * valley * valley + (1 - p[0]) * (1 - p[0]);
    };

    @Test
    void followsRosenbrocksValleyToItsEnd() {
        Minimum minimum = upTo(5).minimise(ROSENBROCK, new double[] {-1.2, 1});

        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.point()).containsExactly(new double[] {1, 1}, within(1e-4));
    }

    @Test
    void endsExactlyOnABoundThatIsInTheWay() {
        Minimum minimum = upTo(0.5).minimise(ROSENBROCK, new double[] {-1.2, 1});

        assertThat(minimum.point()[0]).isEqualTo(0.5);
        assertThat(minimum.point()[1]).isCloseTo(0.25, within(1e-5));
    }

    @Test
    void startIsDroppedIfItLosesAndFollowedIfItWins() {
        AtomicInteger evaluations = new AtomicInteger();
        Objective twoWells = (p, gradient) -> {
            evaluations.incrementAndGet();
            gradient[0] = 4 * p[0] * (p[0] * p[0] - 1) + 1;
            gradient[1] = 2 * p[1];
            return Math.pow(p[0] * p[0] - 1, 2) + p[0] + p[1] * p[1];
        };
        Minimum deep = upTo(5).minimise(twoWells, new double[] {-1.5, 1});
        evaluations.set(0);
        Minimum shallow = upTo(5).minimise(twoWells, new double[] {1.5, 1});
        int toTheEnd = evaluations.getAndSet(0);

        assertThat(upTo(5).improve(deep, twoWells, new double[] {1.5, 1})).isSameAs(deep);
        assertThat(evaluations).hasValueLessThan(toTheEnd);
        assertThat(shallow.value()).isGreaterThan(deep.value() + 1);
        assertThat(upTo(5).improve(shallow, twoWells, new double[] {-1.5, 1}).point())
                .containsExactly(deep.point(), within(1e-4));
    }

    @Test
    void holdsAFixedParameter() {
        Minimum minimum = upTo(5).fixing(0, 2).minimise(ROSENBROCK, new double[] {0, 0});

        assertThat(minimum.point()).containsExactly(new double[] {2, 4}, within(1e-5));
    }

    @Test
    void solvesHockAndSchittkowskisProblem45() {
        Objective product = (p, gradient) -> {
            double all = Arrays.stream(p).reduce(1, (a, b) -> a * b) / 120;
            Arrays.setAll(gradient, i -> -all / p[i]);
            return 2 - all;
        };
        double[] upper = {1, 2, 3, 4, 5};
        Minimum minimum = new BoundedMinimiser(new double[5], upper, new double[] {1, 1, 1, 1, 1}, 1e-12)
                .minimise(product, new double[] {2, 2, 2, 2, 2});

        assertThat(minimum.point()).containsExactly(upper);
    }

    @Test
    void anUndefinedObjectiveDoesNotConverge() {
        assertThat(upTo(5).minimise((p, gradient) -> Double.NaN, new double[2]).converged())
                .isFalse();
    }

    private static BoundedMinimiser upTo(double firstBound) {
        return new BoundedMinimiser(new double[] {-5, -5}, new double[] {firstBound, 5}, new double[] {1, 1}, 1e-12);
    }
}
