package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.ages.AgeRule;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Normal age groups, and the vector of parameters that describes them. In order, it holds:
 *
 * <ol>
 *   <li>each group's mean length, the youngest first;
 *   <li>an intercept and a slope for the SDs, or else each SD. A constant CV is a slope with no intercept;
 *   <li>ln of the total density of the recruits and older groups;
 *   <li>logit R;
 *   <li>for each younger group, ln of its density over that total. For each older group but the next after the
 *       recruits, ln of its density over that next one's.
 * </ol>
 *
 * @param recruits the group whose share is R
 * @param shapeBounds those that the settings put on the first two parts of the vector
 */
public record Mixture(SpreadModel model, int groups, int recruits, AgeRule rule, List<Range> shapeBounds) {
    private static final double MIN_SD_OVER_MEAN = 1e-4;
    private static final Range CONSTANT_SD_MM = new Range(0.5, 8);

    public Mixture(RecruitmentSettings settings, AgeRule rule) {
        this(settings.spread(), rule.meansMm().size(), settings.recruitAge() - 1, rule, shapeBounds(settings, rule));
    }

    private static List<Range> shapeBounds(RecruitmentSettings settings, AgeRule rule) {
        List<Range> ofSds = switch (settings.spread()) {
            case CONSTANT -> List.of(CONSTANT_SD_MM, new Range(0, 0));
            case CV -> List.of(new Range(0, 0), settings.cv());
            case LINEAR -> List.of(settings.sdInterceptMm(), settings.sdSlope());
            case FREE -> settings.sdsMm();
        };
        return Stream.concat(rule.meansMm().stream(), ofSds.stream()).toList();
    }

    /** One density for each group, and the means and SD terms that their bounds do not fix. */
    public int freeParameters() {
        return groups
                + (int) shapeBounds.stream()
                        .filter(range -> range.min() < range.max())
                        .count();
    }

    /** The bounds of a mean or of a term of the SDs. */
    public Range bounds(int index) {
        return shapeBounds.get(index);
    }

    public int meanIndex(int group) {
        return group;
    }

    /** Only where each group has an SD of its own. */
    public int sdIndex(int group) {
        return groups + group;
    }

    public int sdInterceptIndex() {
        return groups;
    }

    public int sdSlopeIndex() {
        return groups + 1;
    }

    int logTotalIndex() {
        return shapeBounds.size();
    }

    public int logitIndex() {
        return logTotalIndex() + 1;
    }

    /** For any group but the recruits and the next older. */
    int logWeightIndex(int group) {
        return logTotalIndex() + group + (group < recruits ? 2 : 0);
    }

    /** The length of the vector. A single group has a logit too, which is fixed. */
    int size() {
        return logTotalIndex() + Math.max(2, groups);
    }

    public double proportion(double[] point) {
        return groups == 1 ? 1 : logistic(point[logitIndex()]);
    }

    public static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    public double meanMm(double[] point, int group) {
        return point[meanIndex(group)];
    }

    public double sdMm(double[] point, int group) {
        if (model == SpreadModel.FREE) {
            return point[sdIndex(group)];
        }
        double meanMm = meanMm(point, group);
        return Math.max(MIN_SD_OVER_MEAN * meanMm, sdInterceptMm(point) + sdSlope(point) * meanMm);
    }

    public double sdInterceptMm(double[] point) {
        return point[sdInterceptIndex()];
    }

    public double sdSlope(double[] point) {
        return point[sdSlopeIndex()];
    }

    /** Each group's total density. */
    public double[] densities(double[] point) {
        double[] densities = new double[groups];
        double olderWeight = 0;
        for (int group = recruits + 1; group < groups; group++) {
            densities[group] = group == recruits + 1 ? 1 : Math.exp(point[logWeightIndex(group)]);
            olderWeight += densities[group];
        }
        double total = Math.exp(point[logTotalIndex()]);
        double densityPerWeight = total * logistic(-point[logitIndex()]) / olderWeight;
        for (int group = recruits + 1; group < groups; group++) {
            densities[group] *= densityPerWeight;
        }
        densities[recruits] = total * proportion(point);
        for (int group = 0; group < recruits; group++) {
            densities[group] = total * Math.exp(point[logWeightIndex(group)]);
        }
        return densities;
    }

    /** Turns derivatives in the {@link GroupTerms} into the gradient in the parameters. */
    void applyChainRule(double[] point, double[] densities, double[] byTerm, double[] gradient) {
        Arrays.fill(gradient, 0);
        double older = 0;
        double byOlder = 0;
        for (int group = 0; group < groups; group++) {
            double bySd = byTerm[GroupTerms.sd(group)];
            gradient[meanIndex(group)] = byTerm[GroupTerms.mean(group)];
            if (model == SpreadModel.FREE) {
                gradient[sdIndex(group)] = bySd;
            } else {
                gradient[meanIndex(group)] += bySd * sdSlope(point);
                gradient[sdInterceptIndex()] += bySd;
                gradient[sdSlopeIndex()] += bySd * meanMm(point, group);
            }
            if (group > recruits) {
                older += densities[group];
                byOlder += byTerm[GroupTerms.logDensity(group)];
            }
        }
        double byRecruits = byTerm[GroupTerms.logDensity(recruits)];
        gradient[logTotalIndex()] = byRecruits + byOlder;
        gradient[logitIndex()] = (byRecruits * older - byOlder * densities[recruits]) / (densities[recruits] + older);
        for (int group = recruits + 2; group < groups; group++) {
            gradient[logWeightIndex(group)] = byTerm[GroupTerms.logDensity(group)] - byOlder * densities[group] / older;
        }
        for (int group = 0; group < recruits; group++) {
            gradient[logWeightIndex(group)] = byTerm[GroupTerms.logDensity(group)];
            gradient[logTotalIndex()] += byTerm[GroupTerms.logDensity(group)];
        }
    }

    /** Adds the part of a Hessian that comes from the groups' terms being curved in the parameters. */
    void addCurvatureOfTerms(double[] densities, double[] byTerm, double[][] hessian) {
        double older = 0;
        double byOlder = 0;
        for (int group = 0; group < groups; group++) {
            if (model != SpreadModel.FREE) {
                hessian[meanIndex(group)][sdSlopeIndex()] += byTerm[GroupTerms.sd(group)];
                hessian[sdSlopeIndex()][meanIndex(group)] += byTerm[GroupTerms.sd(group)];
            }
            if (group > recruits) {
                older += densities[group];
                byOlder += byTerm[GroupTerms.logDensity(group)];
            }
        }
        double total = older + densities[recruits];
        hessian[logitIndex()][logitIndex()] -=
                (byTerm[GroupTerms.logDensity(recruits)] + byOlder) * (older / total) * (densities[recruits] / total);
        for (int one = recruits + 2; one < groups; one++) {
            double pull = byOlder * densities[one] / older;
            for (int other = recruits + 2; other < groups; other++) {
                hessian[logWeightIndex(one)][logWeightIndex(other)] -=
                        pull * ((one == other ? 1 : 0) - densities[other] / older);
            }
        }
    }
}
