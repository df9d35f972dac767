package io.krillstream.biomass.model.internal.transects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class JollyHamptonTest {
    @Test
    void squaredDeviationsAddUpToTheSquaredCv() {
        JollyHampton transects = new JollyHampton(DoubleStream.of(1, 2, 9)
                .mapToObj(mean -> new JollyHampton.Transect("T" + mean, 1, mean))
                .toList());

        assertThat(transects.deviations().values().stream()
                        .mapToDouble(each -> each * each)
                        .sum())
                .isCloseTo(19.0 / 3 / 16, withinPercentage(1e-9));
    }
}
