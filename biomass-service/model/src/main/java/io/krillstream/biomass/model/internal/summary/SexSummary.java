package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.internal.masslaw.WeighedKrill;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Sex;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Length and mass by sex. */
final class SexSummary {
    private SexSummary() {}

    static List<BiomassEstimate.OfSex> of(List<Haul> hauls) {
        return Stream.concat(Arrays.stream(Sex.values()).map(Optional::of), Stream.of(Optional.<Sex>empty()))
                .flatMap(sex -> of(hauls, sex.orElse(null)).stream())
                .toList();
    }

    private static Optional<BiomassEstimate.OfSex> of(List<Haul> hauls, @Nullable Sex sex) {
        long count = 0;
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        DoubleSummaryStatistics masses = new DoubleSummaryStatistics();
        for (Haul haul : hauls) {
            PackedMeasurements krill = PackedMeasurements.of(haul.measurements());
            for (int row = 0; row < krill.size(); row++) {
                if (krill.sex(row) == sex) {
                    count += krill.count(row);
                    lengths.accept(krill.count(row) * krill.lengthMm(row));
                    if (WeighedKrill.isWeighed(krill, row)) {
                        masses.accept(krill.massG(row));
                    }
                }
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new BiomassEstimate.OfSex(
                        sex,
                        count,
                        lengths.getSum() / count,
                        masses.getCount(),
                        masses.getCount() == 0 ? null : masses.getAverage()));
    }
}
