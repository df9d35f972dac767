package io.krillstream.recruitment.model.internal.limits;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.internal.ages.Ageing;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.statistics.Bootstrap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Caches the latest fits of strata. A whole survey's result adds up the same fits that its strata's results show, so
 * only the strata that have changed are fitted again.
 */
public final class StratumFitCache {
    private static final int MAX_FITS = 48;
    private static final int MAX_HAULS = 20_000;

    private record Inputs(HaulDensities densities, Ageing ageing, RecruitmentSettings settings, long seed) {}

    /** One thread fits while others wait. If it is interrupted, the next takes over. */
    private static final class Entry {
        private final ReentrantLock fitting = new ReentrantLock();
        private @Nullable MixtureFit fit;
        private boolean shownAlone;
    }

    private final Map<Inputs, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * The fit that {@link MixtureFit#of} gives.
     *
     * @param alone whether it is for the stratum's own result. One that is asked for twice is fitted twice
     */
    public MixtureFit of(
            HaulDensities densities, Ageing ageing, RecruitmentSettings settings, Bootstrap bootstrap, boolean alone) {
        Entry entry = entryOf(new Inputs(densities, ageing, settings, bootstrap.seed()));
        try {
            entry.fitting.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the wait for a fit was interrupted");
        }
        try {
            MixtureFit fit = entry.fit == null || (alone && entry.shownAlone)
                    ? MixtureFit.of(densities, ageing, settings, bootstrap)
                    : entry.fit;
            entry.fit = fit;
            entry.shownAlone |= alone;
            return fit;
        } finally {
            entry.fitting.unlock();
        }
    }

    private synchronized Entry entryOf(Inputs inputs) {
        Entry entry = entries.computeIfAbsent(inputs, any -> new Entry());
        long hauls = entries.keySet().stream()
                .mapToLong(each -> each.densities().hauls())
                .sum();
        Iterator<Inputs> oldest = entries.keySet().iterator();
        while (entries.size() > MAX_FITS || hauls > MAX_HAULS) {
            hauls -= oldest.next().densities().hauls();
            oldest.remove();
        }
        return entry;
    }
}
