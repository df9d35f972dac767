package io.krillstream.recruitment.model.internal.summary;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.likelihood.DeltaLognormal;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.recruitment.model.internal.strata.AgeDensities;
import io.krillstream.recruitment.model.internal.strata.StratumAges;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.ProfileLevel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The age groups and the length classes of a result, added up over its strata. */
record AgeGroups(SurveyAges ages, Replicates<AgeDensities> replicates, double level) {
    /** Its mean and SD are those of the strata's groups taken together. */
    RecruitmentEstimate.Component component(int group) {
        Mixture mixture = ages.mixture();
        double meanMm = meanOver(group, point -> mixture.meanMm(point, group));
        double variance = meanOver(
                group,
                point -> Math.pow(mixture.sdMm(point, group), 2) + Math.pow(mixture.meanMm(point, group) - meanMm, 2));
        return new RecruitmentEstimate.Component(
                meanMm,
                Math.sqrt(variance),
                ages.best().of(group),
                ages.onlyFit()
                        .map(fit -> fit.fitter().densityStandardError(fit.best(), group))
                        .orElse(null),
                replicates.sd(replicate -> replicate.of(group)));
    }

    /** The mean of a parameter over the strata, each by how much of this age group it holds. */
    double meanOver(int group, ToDoubleFunction<double[]> parameter) {
        double total = ages.best().of(group);
        return ages.strata().stream()
                .mapToDouble(stratum -> stratum.areaShare()
                        * (total > 0 ? stratum.best().of(group) / total : 1)
                        * parameter.applyAsDouble(stratum.fit().best()))
                .sum();
    }

    List<RecruitmentEstimate.LengthClass> classes() {
        double[] edgesMm = ages.strata().get(0).hauls().edgesMm();
        List<List<ClassCatch>> catches =
                ages.strata().stream().map(stratum -> stratum.hauls().catches()).toList();
        double[][] expected = new double[edgesMm.length - 1][ages.mixture().groups()];
        for (StratumAges stratum : ages.strata()) {
            List<double[]> shapes = stratum.fit().shapes(stratum.fit().best());
            for (int j = 0; j < expected.length; j++) {
                for (int group = 0; group < shapes.size(); group++) {
                    expected[j][group] += stratum.areaShare() * stratum.best().of(group) * shapes.get(group)[j];
                }
            }
        }
        return IntStream.range(0, expected.length)
                .mapToObj(j -> lengthClass(
                        edgesMm[j],
                        edgesMm[j + 1],
                        catches.stream().map(own -> own.get(j)).toList(),
                        expected[j]))
                .toList();
    }

    private RecruitmentEstimate.LengthClass lengthClass(
            double lowerMm, double upperMm, List<ClassCatch> byStratum, double[] expected) {
        double observed = 0;
        double variance = 0;
        for (int i = 0; i < byStratum.size(); i++) {
            double areaShare = ages.strata().get(i).areaShare();
            observed += areaShare * byStratum.get(i).mean();
            variance += Math.pow(areaShare * byStratum.get(i).standardError(), 2);
        }
        return new RecruitmentEstimate.LengthClass(
                lowerMm,
                upperMm,
                byStratum.stream().mapToInt(ClassCatch::caught).sum(),
                observed,
                Math.sqrt(variance),
                limits(byStratum, observed, variance).orElse(null),
                StatUtils.sum(expected),
                Arrays.stream(expected).skip(ages.mixture().recruits()).boxed().toList());
    }

    /** From the likelihood in one stratum, and lognormal in a sum of several. */
    private Optional<Limits> limits(List<ClassCatch> byStratum, double observed, double variance) {
        if (byStratum.stream().allMatch(ClassCatch::isSparse)) {
            return Optional.empty();
        }
        if (byStratum.size() == 1) {
            return new DeltaLognormal(byStratum.get(0)).limits(ProfileLevel.drop(level));
        }
        double factor =
                Math.exp(Math.sqrt(2 * ProfileLevel.drop(level) * Math.log1p(variance / (observed * observed))));
        return Optional.of(new Limits(observed / factor, observed * factor));
    }
}
