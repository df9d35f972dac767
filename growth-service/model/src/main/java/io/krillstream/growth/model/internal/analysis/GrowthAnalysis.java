package io.krillstream.growth.model.internal.analysis;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.doubts.GrowthDoubts;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.legs.LegChoice;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.growth.model.internal.summary.GrowthEstimateBuilder;
import io.krillstream.growth.model.internal.summary.GrowthHeadlines;
import io.krillstream.growth.model.internal.summary.GrowthSummary;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Names;
import io.krillstream.survey.Sex;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Growth in one stratum: chooses the legs, fits them, and says what there is to doubt. */
public record GrowthAnalysis(GrowthSettings settings, Bootstrap bootstrap) {
    // Limits the number of fits if a column has a different label for every krill.
    private static final int MAX_SUBGROUPS = 20;
    // For the fit with survival, where it is only a check.
    private static final int MAX_CHECK_REPLICATES = 400;

    public Outcome<GrowthEstimate> estimate(List<Haul> hauls, Unit unit) {
        LegChoice choice = new LegChoice(hauls, unit, settings);
        Optional<String> reason = choice.whyNotEstimable();
        if (reason.isPresent()) {
            return new Outcome.NotEstimable<>(reason.get());
        }
        List<Warning> warnings = new ArrayList<>();
        LegSequence legs = choice.sequence(warnings::add);
        GrowthDoubts doubts = GrowthDoubts.of(legs, settings);
        List<Warning> faults = doubts.faults();
        GrowthSummary summary =
                new GrowthSummary(doubts.fit(), faults.isEmpty() ? settings.replicates() : 0, settings, bootstrap);
        GrowthEstimateBuilder builder = summary.ofLegs(doubts.closed(), bootstrap.threads());
        warnings.addAll(0, faults.isEmpty() ? doubts.warnings() : faults);
        Warnings.failedReplicates(summary.replicates()).ifPresent(warnings::add);
        if (faults.isEmpty()) {
            summary.addTo(builder, doubts.closed(), bootstrap);
            builder.withSurvival(settings.survival() ? summary.withSurvival() : check(doubts))
                    .withoutSurvival(new GrowthSummary(doubts.closed(), 0, settings, bootstrap).withoutSurvival());
        }
        List<GrowthEstimate.OfSubgroup> bySubgroup = new ArrayList<>();
        if (settings.bySubgroup()) {
            bySubgroup.addAll(byLabel("maturity", Measurement::maturity, legs, warnings::add));
            bySubgroup.addAll(byLabel("subgroup", Measurement::subgroup, legs, warnings::add));
        }
        GrowthEstimate estimate = builder.bySex(settings.bySex() ? bySex(legs) : List.of())
                .bySubgroup(bySubgroup)
                .build();
        return new Outcome.Estimated<>(estimate, GrowthHeadlines.of(estimate, faults, settings), warnings);
    }

    /** The fit with survival, beside a headline that is the paper's. Null if it is poor. */
    private GrowthEstimate.@Nullable WithSurvival check(GrowthDoubts doubts) {
        int replicates = Math.min(settings.replicates(), MAX_CHECK_REPLICATES);
        return doubts.poorFit(doubts.survival()).findAny().isPresent()
                ? null
                : new GrowthSummary(doubts.survival(), replicates, settings, bootstrap).withSurvival();
    }

    /** One entry for each sex that any krill has. */
    private List<GrowthEstimate.OfSex> bySex(LegSequence legs) {
        List<GrowthEstimate.OfSex> bySex = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            LegSequence sexed = legs.only(krill -> krill.sex() == sex, settings);
            if (sexed.legs().stream().anyMatch(leg -> leg.lengths().krill() != 0)) {
                GrowthEstimate.OfSubgroup fit = fit("sex", sex.name(), sexed);
                bySex.add(new GrowthEstimate.OfSex(
                        sex, fit.reason(), fit.alpha(), fit.beta(), fit.headline(), fit.warnings()));
            }
        }
        return List.copyOf(bySex);
    }

    /** One entry for each of the commonest labels, in the order of their names. */
    private List<GrowthEstimate.OfSubgroup> byLabel(
            String column, Function<Measurement, @Nullable String> label, LegSequence legs, Consumer<Warning> warn) {
        Map<String, Long> counts = new TreeMap<>();
        for (Haul haul : legs.hauls()) {
            for (Measurement krill : haul.measurements()) {
                String name = label.apply(krill);
                if (name != null) {
                    counts.merge(name, (long) krill.count(), Long::sum);
                }
            }
        }
        if (counts.size() > MAX_SUBGROUPS) {
            warn.accept(GrowthWarning.SUBGROUPS_LEFT_OUT.warning("of " + counts.size() + " labels in " + column
                    + ", only the " + MAX_SUBGROUPS + " commonest are fitted"));
        }
        return Names.commonest(counts, MAX_SUBGROUPS).stream()
                .map(name -> fit(column, name, legs.only(krill -> name.equals(label.apply(krill)), settings)))
                .toList();
    }

    /** The fit to some of the krill, or the reason why there is none. */
    private GrowthEstimate.OfSubgroup fit(String column, String name, LegSequence some) {
        Optional<String> reason = some.legs().stream()
                .flatMap(leg -> leg.whyNotEstimable(settings).stream())
                .findFirst();
        if (reason.isPresent()) {
            return new GrowthEstimate.OfSubgroup(column, name, reason.get(), null, null, null, List.of());
        }
        GrowthDoubts doubts = GrowthDoubts.of(some, settings);
        List<Warning> faults = doubts.faults();
        if (!faults.isEmpty()) {
            return new GrowthEstimate.OfSubgroup(column, name, faults.get(0).message(), null, null, null, faults);
        }
        GrowthSummary summary = new GrowthSummary(doubts.fit(), settings.replicates(), settings, bootstrap);
        List<Warning> warnings = new ArrayList<>(doubts.warnings());
        Warnings.failedReplicates(summary.replicates()).ifPresent(warnings::add);
        KernelFit best = doubts.fit().best();
        return new GrowthEstimate.OfSubgroup(
                column, name, null, best.alpha(), best.beta(), summary.growthAt(settings.headlineLengthMm()), warnings);
    }
}
