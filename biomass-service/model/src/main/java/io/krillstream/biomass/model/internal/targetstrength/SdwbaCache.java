package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.TargetStrengthSettings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Caches recent runs of the SDWBA model, which every stratum would repeat. Callers must not change the arrays. */
final class SdwbaCache {

    private static final int KEPT = 8;

    private record Key(double frequencyKhz, TargetStrengthSettings krill, Lengths lengths) {}

    private static final Map<Key, double[]> DECIBELS = new ConcurrentHashMap<>();
    private static final Map<Key, double[][]> RATIOS = new ConcurrentHashMap<>();

    private SdwbaCache() {}

    static double[] decibels(double frequencyKhz, TargetStrengthSettings krill, Lengths lengths) {
        return kept(
                DECIBELS,
                new Key(frequencyKhz, krill.withoutErrors(), lengths),
                () -> new Sdwba(frequencyKhz, krill).decibels(lengths));
    }

    /** See {@link ParameterDraws#ratios}. */
    static double[][] ratios(double frequencyKhz, TargetStrengthSettings krill, Lengths lengths) {
        return kept(
                RATIOS,
                new Key(frequencyKhz, krill, lengths),
                () -> ParameterDraws.ratios(frequencyKhz, krill, lengths));
    }

    private static <T> T kept(Map<Key, T> runs, Key key, Supplier<T> run) {
        if (runs.size() >= KEPT && !runs.containsKey(key)) {
            runs.clear();
        }
        return runs.computeIfAbsent(key, unknown -> run.get());
    }
}
