package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.Procedure;
import io.krillstream.biomass.model.internal.nets.HaulChoice;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.biomass.model.internal.targetstrength.TargetStrengthCurve;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names the procedure that a total followed, from what was done and not from what was asked. */
final class ProcedureNames {

    private ProcedureNames() {}

    static Optional<Procedure> of(StrataInTotal total, TargetStrengthCurve curve, BiomassSettings settings) {
        if (total.counted().isEmpty()) {
            return Optional.empty();
        }
        List<StratumData.WithDensity> converted = total.counted().stream()
                .filter(StratumData.Converted.class::isInstance)
                .toList();
        boolean fitted =
                converted.stream().anyMatch(stratum -> stratum.nets().massLaw().isFitted());
        boolean of2000 = !converted.isEmpty() && !fitted && settings.daylight().only() && settings.trackDeviation();
        Map<String, Boolean> departures = new LinkedHashMap<>();
        departures.put("plain means", settings.weighting() == BiomassSettings.Weighting.EQUAL);
        departures.put("daylight only", settings.daylight().only() && !of2000);
        departures.put(
                "day from a sun at " + Words.plain(settings.daylight().leastSunDeg()) + " degrees",
                settings.daylight().only()
                        && settings.daylight().leastSunDeg() != BiomassSettings.Daylight.DEFAULTS.leastSunDeg());
        departures.put("weights for deviation from the track", settings.trackDeviation() && !of2000);
        if (converted.isEmpty()) {
            return Optional.of(procedure("Jolly and Hampton 1990", departures));
        }
        departures.put("densities that were given for some strata", !total.isConverted());
        departures.put(
                "NASC at " + Words.plain(curve.frequencyKhz()) + " kHz", curve.frequencyKhz() != Frequencies.USUAL_KHZ);
        departures.put("the survey's own table of target strength", curve instanceof TargetStrengthCurve.Tabled);
        departures.put(
                "other parameters of target strength",
                curve instanceof TargetStrengthCurve.Modelled
                        && !settings.targetStrength().hasCcamlrParameters());
        departures.putAll(aboutNets(converted, fitted, settings));
        return Optional.of(
                procedure(fitted ? "Smith et al. 2023" : of2000 ? "CCAMLR 2000" : "CCAMLR 2019", departures));
    }

    private static Map<String, Boolean> aboutNets(
            List<StratumData.WithDensity> converted, boolean fitted, BiomassSettings settings) {
        LengthClasses classes = settings.classes();
        boolean raised = converted.stream().anyMatch(stratum -> stratum.nets().isRaised());
        Map<String, Boolean> departures = new LinkedHashMap<>();
        departures.put(
                "another mass law",
                !fitted && !settings.givenMassLaw().equals(BiomassSettings.DEFAULTS.givenMassLaw()));
        departures.put(
                "a given mass law in some strata",
                fitted
                        && converted.stream()
                                .anyMatch(stratum -> !stratum.nets().massLaw().isFitted()));
        departures.put(
                "a mass law with haul effects", fitted && settings.massLaw() == BiomassSettings.MassLawFit.HAUL_EFFECT);
        departures.put("mass laws by maturity", fitted && settings.massLawByMaturity());
        departures.put("hauls raised to their catch", raised && settings.pooling() == BiomassSettings.Pooling.CATCH);
        departures.put("hauls raised to their density", settings.pooling() == BiomassSettings.Pooling.DENSITY);
        departures.put(
                "lengths borrowed from the whole survey",
                converted.stream()
                        .anyMatch(stratum -> stratum.samples().choice().source() == HaulChoice.Source.BORROWED));
        departures.put(
                "classes of " + Words.plain(classes.firstMm()) + " to " + Words.plain(classes.lastMm()) + " mm by "
                        + Words.plain(classes.widthMm()),
                !classes.equals(BiomassSettings.DEFAULTS.classes()));
        return departures;
    }

    private static Procedure procedure(String name, Map<String, Boolean> departures) {
        List<String> made = departures.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        return new Procedure(name, made, made.isEmpty() ? name : name + ", but with " + String.join("; ", made));
    }
}
