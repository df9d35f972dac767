package io.krillstream.yield.model;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of the harvest rate. */
public enum YieldWarning implements WarningCode {
    AREAS_DIFFER(DOUBT, "R and the biomass are of different areas", "Name one stratum for both"),
    CLOSED_STOCK(NOTE, "The tonnes assume a closed, unfished stock", "Never quote them as catch limits"),
    FEW_FITS_ACCEPTED(
            DOUBT, "Under half the attempts fit R's mean and SD", "Check extreme surveys with `--leave-one-out`"),
    FEW_SURVEYS(DOUBT, "There are fewer than 10 surveys", "Quote the range from `--resample`"),
    GAMMA_ON_THE_EDGE(
            DOUBT,
            "Nearly a tenth of unfished runs are depleted, so the seed decides whether γ exists",
            "Take γ as about 0"),
    INPUTS_IN_DOUBT(DOUBT, "An input's result has doubts", "Read its warnings"),
    NO_GAMMA(DOUBT, "A rule fails without fishing, or neither binds", "Quote no rate. Check R, and that it is R(2)"),
    NO_RANGE(DOUBT, "Too few surveys to resample, or too many resamples without a fit", "Do not rely on γ"),
    RECRUITS_OF_AGE_1(DOUBT, "The export is of R(1), which nets can miss", "Export R(2)"),
    RESAMPLES_WITHOUT_GAMMA(NOTE, "Some resamples have no γ, or no fit", "Report their number with the range"),
    RULE_NEVER_BINDS(
            DOUBT, "A rule holds at any catch, as that catch cannot be taken", "Check `Fmax` and the selectivity"),
    SCENARIO_ONLY(NOTE, "This is a scenario, not CCAMLR's advice", "Say so when quoting it"),
    SURVEYS_NOT_RESAMPLED(NOTE, "Only the Monte Carlo error is given", "Pass `--resample 100`"),
    UNUSUAL_LENGTHS(DOUBT, "Maturity or selectivity is under a fifth of `Linf`", "Give them in mm"),
    UNUSUAL_MORTALITY(DOUBT, "R implies a mean M outside 0.5 to 1.1 a year", "Check R, and the recruits' age");

    private final Explanation explanation;

    YieldWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
