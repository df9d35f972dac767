package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.growth.model.comparison.ComparisonEstimate;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.SecondLane;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The South Georgia diet lengths are not public, so diets are simulated, krill by krill, from real net samples. */
@SecondLane
class ComparisonIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"AMLR1997,0.7", "AMLR1997,1.9", "AMLR1997,2.8", "AMLR1996,0.7", "AMLR1992,1.9", "AMLR2003,2.8"})
    void recoversTheMortalityOfASimulatedDiet(String survey, double mortality) throws Exception {
        String hauls = Checkout.shared("data/amlr/hauls.csv");
        double[] lengths = SurveyFile.read(Path.of(hauls), "hauls", ReadOptions.NONE).records().stream()
                .map(Haul.class::cast)
                .filter(haul -> haul.survey().equals(survey))
                .flatMap(haul -> haul.measurements().stream())
                .flatMapToDouble(some -> DoubleStream.generate(some::lengthMm).limit(some.count()))
                .toArray();
        Random random = new Random(1);
        List<String> diet = new ArrayList<>(List.of("survey,stratum,haul,trawl_type,length_mm"));
        while (diet.size() <= 4000) {
            double age = 0.1418
                    - Math.log(1
                                    - Math.min(
                                                    62.5,
                                                    lengths[random.nextInt(lengths.length)] + random.nextDouble() - 0.5)
                                            / 63)
                            / 0.47;
            double lengthMm = 67 * (1 - Math.exp(-0.75 * (age - 0.1418)));
            if (random.nextDouble() < Math.exp(-(mortality - 0.6) * (age - 0.8)) / (1 + Math.exp(40 - lengthMm))) {
                diet.add("SEALS,SG," + diet.size() % 40 + ",diet," + Math.round(lengthMm));
            }
        }
        ComparisonEstimate.Compared pair = Invocation.of(
                        "compare",
                        hauls,
                        Files.write(folder.resolve("diet.csv"), diet).toString(),
                        "--source",
                        survey,
                        "--target",
                        "SEALS",
                        "--replicates",
                        "50",
                        "--json")
                .results()
                .get(0)
                .estimateAs(ComparisonEstimate.class)
                .pairs()
                .get(0);

        assertThat(pair.mortality()).isCloseTo(mortality, within(0.2));
        assertThat(pair.mortalityLimits().contains(mortality)).isTrue();
        assertThat(pair.squaresModel2()).isLessThan(pair.squaresRaw() / 10);
        assertThat(pair.sweep())
                .hasSize(15)
                .contains(new ComparisonEstimate.UnderSelection(40, 1, pair.mortality(), pair.squaresModel2()));
        assertThat(pair.sweep().stream()
                        .min(Comparator.comparingDouble(ComparisonEstimate.UnderSelection::squares))
                        .orElseThrow()
                        .midpointMm())
                .as("the midpoint that the diet was drawn with")
                .isEqualTo(40);
        if (survey.equals("AMLR1997")) {
            assertThat(pair.modesMm().source())
                    .as("Table 1 of Reid et al. (2002)")
                    .containsExactly(26.0, 38.0, 50.0);
        }
    }
}
