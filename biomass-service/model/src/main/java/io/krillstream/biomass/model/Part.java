package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stratum and leg: whatever its hauls, transects and area give between them. */
final class Part {
    private static final double GRAMS_PER_TONNE = 1e6;

    /** A quantity of krill, as a share of the biomass: such as that in some classes. */
    interface Share {
        Share WHOLE = factors -> 1;

        double of(ConversionFactors factors);

        static Share tonnes(int from, int to) {
            return factors -> factors.grams(from, to) / factors.total();
        }

        static Share krill(int from, int to) {
            return factors -> GRAMS_PER_TONNE * factors.krill(from, to) / factors.total();
        }
    }

    private final String stratum;
    private final HaulChoice choice;
    private final NetSample nets;
    private final Track track;
    private final @Nullable Double areaKm2;
    private final boolean withLengths;
    private final boolean converted;
    private final JollyHampton transects;
    private final double mean;

    Part(Survey survey, String stratum, @Nullable String leg, BiomassSettings settings, Scattering scattering) {
        this.stratum = stratum;
        this.choice = HaulChoice.of(survey, stratum, leg, settings);
        this.nets = new NetSample(choice.hauls(), settings, scattering, null);
        this.track = new Track(survey.intervals().stream()
                .filter(interval -> interval.stratum().equals(stratum) && Objects.equals(interval.leg(), leg))
                .toList());
        this.areaKm2 = survey.strata().stream()
                .filter(each -> each.stratum().equals(stratum))
                .map(Stratum::areaKm2)
                .findAny()
                .orElse(null);
        this.withLengths = nets.lack().isEmpty();
        this.converted = withLengths && track.hasNasc();
        this.transects =
                converted ? track.nasc() : track.hasDensities() ? track.densities() : new JollyHampton(List.of());
        this.mean = transects.mean();
    }

    String stratum() {
        return stratum;
    }

    NetSample nets() {
        return nets;
    }

    Track track() {
        return track;
    }

    @Nullable
    Double areaKm2() {
        return areaKm2;
    }

    boolean hasLengths() {
        return withLengths;
    }

    /** Whether density comes from NASC and conversion factors, and was not given. */
    boolean isConverted() {
        return converted;
    }

    JollyHampton transects() {
        return transects;
    }

    /** The transects' mean: of NASC, or of density where that was given. */
    double mean() {
        return mean;
    }

    /** Why there is no density, if there is none. */
    Optional<String> lack() {
        if (!transects.transects().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                track.isEmpty()
                        ? "it has no acoustics"
                        : track.hasNasc()
                                ? "NASC cannot be turned into density: "
                                        + nets.lack().orElseThrow()
                                : "some intervals have only NASC and others only a density. Give one of the two for all");
    }

    double densityGm2() {
        return mean * gramsPerUnit(nets.factors());
    }

    double gramsPerUnit(ConversionFactors factors) {
        return converted ? factors.total() : 1;
    }

    /** A quantity for each unit of the transects' mean. A gram per square metre is a tonne per square kilometre. */
    double perUnit(Share share, ConversionFactors factors) {
        return requireNonNullElse(areaKm2, 1.0) * gramsPerUnit(factors) * share.of(factors);
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(choice.borrowing().stream().toList());
        warnings.addAll(withLengths ? nets.warnings() : List.of());
        warnings.addAll(track.warnings());
        if (transects.transects().size() == 1) {
            warnings.add(new Warning(
                    "no_transect_variance",
                    "there is one transect, which has no variance, so there is no CV and there are no full limits"));
        }
        if (transects.transects().size() > 1 && transects.variance() <= 1e-24 * mean * mean) {
            warnings.add(new Warning("no_transect_variance", "the transects do not differ, so they give no variance"));
        }
        if (converted && track.hasDensities()) {
            warnings.add(new Warning(
                    "densities_unused", "the intervals have both NASC and a density. NASC is used, with these hauls"));
        }
        if (lack().isEmpty() && areaKm2 == null) {
            warnings.add(new Warning(
                    "no_area", "the stratum has no area, so there is a density but no biomass. Send a strata table"));
        }
        return warnings;
    }
}
