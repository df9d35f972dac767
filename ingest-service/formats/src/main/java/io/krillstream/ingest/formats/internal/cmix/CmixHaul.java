package io.krillstream.ingest.formats.internal.cmix;

import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.TrawlType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A haul of a CMIX file, with its density in each length class. */
public record CmixHaul(String name, int number, List<Double> densities) {
    /** The haul as a survey's record. It is named by its number, as names may repeat. */
    public Haul toHaul(String survey, String stratum, @Nullable String leg, List<Double> edgesMm) {
        List<LengthDensity> occupiedClasses = IntStream.range(0, densities.size())
                .filter(i -> densities.get(i) > 0)
                .mapToObj(i -> new LengthDensity(edgesMm.get(i), edgesMm.get(i + 1), densities.get(i)))
                .toList();
        return new Haul(
                survey,
                stratum,
                leg,
                Integer.toString(number),
                null,
                null,
                null,
                null,
                TrawlType.ROUTINE,
                List.of(),
                occupiedClasses,
                null,
                null);
    }
}
