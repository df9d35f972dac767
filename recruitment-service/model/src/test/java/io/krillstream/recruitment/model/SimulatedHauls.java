package io.krillstream.recruitment.model;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulated hauls from five age groups. */
public final class SimulatedHauls {
    private static final double[] MEANS_MM = {24, 35, 44, 50, 54};
    public static final double[] SHARES = {0.3, 0.28, 0.21, 0.14, 0.07};

    private SimulatedHauls() {}

    /** Simulated hauls of 400 krill, which differ only in their volumes. */
    public static List<SurveyRecord> hauls(String stratum, int count, double... shares) {
        return hauls(stratum, count, meanMm -> 0.06 * meanMm, shares);
    }

    /** The same, with the SD of lengths as a function of their mean. */
    public static List<SurveyRecord> hauls(String stratum, int count, DoubleUnaryOperator sdMm, double... shares) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .<SurveyRecord>mapToObj(i -> new Haul(
                        "S",
                        stratum,
                        null,
                        stratum + i,
                        null,
                        null,
                        1000 * Math.exp(0.3 * random.nextGaussian()),
                        null,
                        TrawlType.ROUTINE,
                        IntStream.range(0, shares.length)
                                .boxed()
                                .flatMap(group -> Stream.generate(() -> Measurement.of(
                                                Math.min(
                                                        65,
                                                        Math.rint(random.nextGaussian(
                                                                MEANS_MM[group], sdMm.applyAsDouble(MEANS_MM[group])))),
                                                1))
                                        .limit(Math.round(400 * shares[group])))
                                .toList()))
                .toList();
    }
}
