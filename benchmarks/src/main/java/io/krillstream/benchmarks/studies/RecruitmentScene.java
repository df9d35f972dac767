package io.krillstream.benchmarks.studies;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentEstimator;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.result.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** A simulated survey of one stratum or more, whose true R is known. Every stratum has the same area. */
record RecruitmentScene(String name, LocalDate date, List<Part> parts) {
    static final LocalDate JANUARY = LocalDate.of(2020, 1, 20);
    static final Unit WHOLE = new Unit(Swarms.NAME, null, null);

    /** One stratum's krill, and the hauls that sample them. */
    record Part(String stratum, Swarms swarms, int hauls) {}

    static RecruitmentScene of(String name, LocalDate date, Swarms swarms, int hauls) {
        return new RecruitmentScene(name, date, List.of(new Part("A", swarms, hauls)));
    }

    /** A dense nursery with few hauls, and sparse adults with many. */
    static RecruitmentScene unlikeStrata(int nurseryHauls, int adultHauls) {
        return new RecruitmentScene(
                "Unlike strata",
                JANUARY,
                List.of(
                        new Part("NURSERY", Swarms.withRecruitment(0.75).withMeanCatch(1500), nurseryHauls),
                        new Part("ADULTS", Swarms.withRecruitment(0.05).withMeanCatch(400), adultHauls)));
    }

    int hauls() {
        return parts.stream().mapToInt(Part::hauls).sum();
    }

    /** R(1) for age 1, and R(2) for age 2. */
    double truth(int age) {
        return krill(swarms -> swarms.shares().get(age - 1)) / krill(swarms -> swarms.shareFrom(age));
    }

    double shareBelow(double lengthMm) {
        return krill(swarms -> swarms.shareBelow(lengthMm)) / krill(swarms -> 1);
    }

    /** A share of the mean catch, summed over the strata. */
    private double krill(ToDoubleFunction<Swarms> share) {
        return parts.stream()
                .map(Part::swarms)
                .mapToDouble(swarms -> swarms.meanCatch() * share.applyAsDouble(swarms))
                .sum();
    }

    List<SurveyRecord> records(RandomGenerator random) {
        List<SurveyRecord> records = new ArrayList<>();
        for (Part part : parts) {
            records.add(new Stratum(Swarms.NAME, part.stratum(), 10_000));
            records.addAll(part.swarms().hauls(0, part.hauls(), part.stratum(), date, random));
        }
        return records;
    }

    Trials<RecruitmentEstimate> trials(int surveys, RecruitmentSettings settings) {
        return Trials.run(
                surveys,
                31L * name.hashCode() + hauls(),
                new RecruitmentEstimator(),
                settings,
                WHOLE,
                random -> Survey.of(Swarms.NAME, records(random)));
    }
}
