package io.krillstream.cli.exports.cmix;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.internal.cmix.CmixInput;
import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output file: CMIX's tables under CMIX's headings, then what CMIX does not print. */
public final class CmixReport {
    /** What CMIX prints where there is no upper limit or standard error. */
    private static final double UNBOUNDED = 1e35;

    private final Result result;
    private final RecruitmentEstimate fit;
    private final List<String> lines = new ArrayList<>();

    public CmixReport(CmixInput input, Result result) {

        this.result = result;
        this.fit = result.estimateAs(RecruitmentEstimate.class);
        add(input.title(), "", "Fitted by Krillstream " + result.provenance().version());
        observed();
        minimum();
        components();
        observedAndExpected();
        additions();
    }

    public String text() {
        return String.join("\r\n", lines) + "\r\n";
    }

    private void observed() {
        add(
                "",
                "Table of densities for each length class",
                "",
                "   Length       Density         S.E.      Lower C.I.       Upper C.I.",
                "");
        fit.classes()
                .forEach(each -> add(Fortran.row(
                        midpoint(each),
                        each.observed(),
                        each.standardError(),
                        limits(each).lower(),
                        limits(each).upper())));
    }

    private void minimum() {
        RecruitmentEstimate.LinearSd line = fit.linearSd();
        DoubleStream spread = line == null
                ? each(RecruitmentEstimate.Component::sdMm)
                : DoubleStream.of(line.interceptMm(), line.slope());
        double[] parameters = Stream.of(
                        each(RecruitmentEstimate.Component::meanMm),
                        spread,
                        each(RecruitmentEstimate.Component::density))
                .flatMapToDouble(values -> values)
                .toArray();
        add(
                "",
                "",
                " MINIMUM AT   " + Fortran.row(parameters),
                "",
                "",
                "",
                " MINIMUM FUNCTION VALUE  " + Fortran.general(-fit.logLikelihood()),
                "",
                "");
    }

    private void components() {
        block("Means of mixture components", RecruitmentEstimate.Component::meanMm);
        RecruitmentEstimate.LinearSd line = fit.linearSd();
        if (line != null) {
            add(
                    "",
                    "",
                    "Parameters of linear standard deviations",
                    "Intercept =" + Fortran.general(line.interceptMm()),
                    "Slope     =" + Fortran.general(line.slope()));
        }
        block("Standard deviations of mixture components", RecruitmentEstimate.Component::sdMm);
        block("Total density of each mixture component", RecruitmentEstimate.Component::density);
        block(
                "SD of each mixture component density",
                component -> requireNonNullElse(component.standardError(), UNBOUNDED));
    }

    /** CMIX scales this table to a common class width, so that it plots as one curve. Its sums are not scaled. */
    private void observedAndExpected() {
        add(
                "",
                "",
                "Table of observed and expected mean densities",
                "",
                "   Interval      Observed       Expected      Lower C.I.    Upper C.I.",
                "");
        double commonWidth = width(fit.classes().get(0));
        for (RecruitmentEstimate.LengthClass each : fit.classes()) {
            double scale = commonWidth / width(each);
            add(Fortran.row(
                    midpoint(each),
                    scale * each.observed(),
                    scale * each.expected(),
                    scale * limits(each).lower(),
                    scale * limits(each).upper()));
        }
        add(
                "",
                "Sum of the observed densities =" + sum(RecruitmentEstimate.LengthClass::observed),
                "Sum of the expected densities =" + sum(RecruitmentEstimate.LengthClass::expected),
                "",
                "If the sums differ by a large amount, the fit may be unreliable");
    }

    private String sum(ToDoubleFunction<RecruitmentEstimate.LengthClass> density) {
        return Fortran.general(fit.classes().stream().mapToDouble(density).sum());
    }

    private void additions() {
        add("", "", "Added by Krillstream", "AIC                  =" + Fortran.general(fit.aic()));
        if (fit.components().size() > 1) {
            add("Proportion R         =" + Fortran.general(fit.proportion()));
            addLimits("Limits of R          =", fit.limits());
            addLimits("  profile likelihood =", fit.profileLimits());
            addLimits("  haul bootstrap     =", fit.bootstrapLimits());
            add("Level of the limits  ="
                    + Fortran.general(result.settings().path("level").asDouble()));
        }
        result.warnings().forEach(warning -> add("Warning: " + warning.message()));
    }

    private void addLimits(String label, @Nullable Limits limits) {
        if (limits != null) {
            add(label + Fortran.row(limits.lower(), limits.upper()));
        }
    }

    private void block(String heading, ToDoubleFunction<RecruitmentEstimate.Component> value) {
        add("", "", heading, Fortran.row(each(value).toArray()));
    }

    private DoubleStream each(ToDoubleFunction<RecruitmentEstimate.Component> value) {
        return fit.components().stream().mapToDouble(value);
    }

    private void add(String... more) {
        lines.addAll(List.of(more));
    }

    private static Limits limits(RecruitmentEstimate.LengthClass each) {
        return each.limits() == null
                ? new Limits(0, UNBOUNDED)
                : new Limits(
                        each.limits().lower(), Math.min(UNBOUNDED, each.limits().upper()));
    }

    private static double midpoint(RecruitmentEstimate.LengthClass each) {
        return (each.lowerMm() + each.upperMm()) / 2;
    }

    private static double width(RecruitmentEstimate.LengthClass each) {
        return each.upperMm() - each.lowerMm();
    }
}
