package io.krillstream.exchange.outline;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.season.LegOrder;
import io.krillstream.survey.season.Season;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes an outline in one pass over a survey's records, in their own order, and keeps none of them. */
public final class Outliner {
    private record Pool(String stratum, @Nullable String leg, boolean densities) {}

    private record Line(String stratum, @Nullable String leg, String transect) {}

    private final String survey;
    private final List<SurveyOutline.HaulInBrief> hauls = new ArrayList<>();
    private final Map<Pool, SortedMap<Long, Double>> lengths = new LinkedHashMap<>();
    private final Map<Line, TransectSums> transects = new LinkedHashMap<>();
    private final List<Stratum> strata = new ArrayList<>();
    private final Map<String, List<@Nullable LocalDate>> datesByLeg = new HashMap<>();
    private boolean ownTargetStrength;

    public Outliner(String survey) {
        this.survey = survey;
    }

    public void add(SurveyRecord record) {
        if (record instanceof Haul haul) {
            addHaul(haul);
            addDate(haul.leg(), haul.date());
        } else if (record instanceof AcousticInterval interval) {
            transects
                    .computeIfAbsent(new Line(interval.stratum(), interval.leg(), interval.transect()), line -> {
                        addDate(
                                interval.leg(),
                                interval.time() == null ? null : LocalDate.ofInstant(interval.time(), ZoneOffset.UTC));
                        return new TransectSums(interval);
                    })
                    .add(interval);
        } else if (record instanceof Stratum stratum) {
            strata.add(stratum);
        } else if (record instanceof TargetStrengthTable) {
            ownTargetStrength = true;
        }
    }

    public SurveyOutline outline() {
        return new SurveyOutline(
                survey,
                hauls,
                transects.values().stream().map(TransectSums::inBrief).toList(),
                lengths.entrySet().stream()
                        .map(pool -> new SurveyOutline.Lengths(
                                pool.getKey().stratum(),
                                pool.getKey().leg(),
                                pool.getKey().densities(),
                                pool.getValue()))
                        .toList(),
                strata,
                ownTargetStrength,
                LegOrder.orByName(
                        datesByLeg.keySet(), leg -> Season.median(requireNonNull(datesByLeg.get(leg)).stream())));
    }

    private void addDate(@Nullable String leg, @Nullable LocalDate date) {
        if (leg != null) {
            datesByLeg.computeIfAbsent(leg, name -> new ArrayList<>()).add(date);
        }
    }

    private void addHaul(Haul haul) {
        Map<Double, Double> own = new TreeMap<>();
        ToDoubleFunction<Measurement> weight = haul.weighting();
        haul.measurements().forEach(some -> own.merge(some.lengthMm(), weight.applyAsDouble(some), Double::sum));
        haul.densities().forEach(some -> own.merge((some.lowerMm() + some.upperMm()) / 2, some.density(), Double::sum));
        double krill = 0;
        double summedMm = 0;
        for (Map.Entry<Double, Double> some : own.entrySet()) {
            krill += some.getValue();
            summedMm += some.getKey() * some.getValue();
            lengths.computeIfAbsent(
                            new Pool(
                                    haul.stratum(),
                                    haul.leg(),
                                    !haul.densities().isEmpty()),
                            pool -> new TreeMap<>())
                    .merge(Math.round(some.getKey()), some.getValue(), Double::sum);
        }
        hauls.add(new SurveyOutline.HaulInBrief(
                haul.stratum(),
                haul.leg(),
                haul.haul(),
                haul.date(),
                haul.position(),
                haul.measured(),
                haul.catchCount(),
                own.isEmpty() ? null : summedMm / krill));
    }
}
