package io.krillstream.recruitment.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The estimates of de la Mare (1994), and his pooled figures. */
class PooledTest {
    private static final double[] R = {
        .706, .167, .370, .528, .314, .286, .360, .096, .968, .431, .561, .557, .231, .556
    };
    private static final double[] SE = {
        .0463, .0468, .0422, .0475, .0113, .0645, .1183, .0592, .0540, .0877, .0851, .2715, .1300, .0063
    };

    @ParameterizedTest
    @CsvSource({"0,5,.339,.050,.100,.295", "5,14,.552,.026,.074,.135", "0,14,.495,.035,.125,.253"})
    void poolsAsPublished(int from, int to, double mean, double error, double sd, double cv) {
        Pooled pooled = Pooled.weighted(Arrays.copyOfRange(R, from, to), Arrays.copyOfRange(SE, from, to));
        assertThat(new double[] {pooled.mean(), pooled.standardError(), pooled.sd(), pooled.cv()})
                .containsExactly(new double[] {mean, error, sd, cv}, within(0.0005));
    }
}
