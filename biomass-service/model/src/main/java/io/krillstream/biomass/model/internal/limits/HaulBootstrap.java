package io.krillstream.biomass.model.internal.limits;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.nets.HaulResampler;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Haul;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Resamples hauls once for all strata, so that strata which share hauls share their error too. */
public final class HaulBootstrap {
    private final StrataInTotal total;
    private final BiomassSettings settings;
    private final HaulResampler resampler;
    /** For each counted stratum, where its hauls stand among those of the total. */
    private final List<int[]> haulIndices;

    public HaulBootstrap(StrataInTotal total, BiomassSettings settings) {
        List<Haul> hauls = total.nets().hauls();
        Map<String, Integer> indexOfKey = IntStream.range(0, hauls.size())
                .boxed()
                .collect(Collectors.toMap(i -> hauls.get(i).key(), i -> i));
        this.total = total;
        this.settings = settings;
        this.resampler = new HaulResampler(hauls, settings);
        this.haulIndices = total.counted().stream()
                .map(stratum -> stratum.nets().hauls().stream()
                        .mapToInt(haul -> requireNonNull(indexOfKey.get(haul.key())))
                        .toArray())
                .toList();
    }

    /** A replicate fails if the factors of the total, or of any stratum, cannot be fitted again. */
    public Replicates<FactorsByStratum> run(Bootstrap bootstrap) {
        return bootstrap.run(settings.replicates(), random -> factors(resampler.drawWeights(random)));
    }

    private Optional<FactorsByStratum> factors(double[] haulWeights) {
        Optional<ConversionFactors> pooled = refit(total.nets(), haulWeights);
        if (pooled.isEmpty()) {
            return Optional.empty();
        }
        List<ConversionFactors> byStratum = new ArrayList<>();
        for (int i = 0; i < haulIndices.size(); i++) {
            NetSample nets = total.counted().get(i).nets();
            double[] weights = Arrays.stream(haulIndices.get(i))
                    .mapToDouble(index -> haulWeights[index])
                    .toArray();
            boolean hasEveryHaul = weights.length == haulWeights.length;
            Optional<ConversionFactors> own = hasEveryHaul && nets.hasFactors() ? pooled : refit(nets, weights);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            byStratum.add(own.get());
        }
        return Optional.of(new FactorsByStratum(pooled.get(), byStratum));
    }

    /** Too few krill or hauls give no limits, so their replicates would only fail to no purpose. */
    private static Optional<ConversionFactors> refit(NetSample nets, double[] haulWeights) {
        return nets.hasFactors() && nets.isEnoughForLimits() ? nets.refit(haulWeights) : Optional.of(nets.factors());
    }
}
