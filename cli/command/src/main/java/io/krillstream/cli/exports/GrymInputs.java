package io.krillstream.cli.exports;

import io.krillstream.biomass.model.internal.grym.GrymBiomass;
import io.krillstream.biomass.model.internal.grym.SurveyChoice;
import io.krillstream.growth.model.internal.grym.GrymGrowth;
import io.krillstream.recruitment.model.internal.series.GrymRecruitment;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The inputs of Grym that some results give. What they do not give is absent, with the reason. */
public final class GrymInputs {
    private record Document(
            Map<String, Number> values,
            Map<String, String> sources,
            Map<String, String> absent,
            List<String> warnings) {}

    private final Document document =
            new Document(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());

    /** Biomass results are those of whole surveys. */
    public GrymInputs(List<Result> results, boolean weighted, boolean defaultGrowth) {
        addRecruitment(GrymRecruitment.from(results, weighted));
        addGrowth(GrymGrowth.from(results), defaultGrowth);
        GrymBiomass biomass = new GrymBiomass(results);
        addMassLaw(biomass.massLaw());
        addLogBiomassSd(biomass.logBiomassSd());
    }

    public String asJson() throws IOException {
        return OutputFile.json(document);
    }

    /** For {@code dget}. Names hold no line breaks, so a comment cannot turn into code. */
    public String asR() {
        List<String> lines = new ArrayList<>(
                notes().stream().map(note -> "# " + note.replaceAll("\\R", " ")).toList());
        lines.add("list(");
        int left = document.values().size();
        for (Map.Entry<String, Number> value : document.values().entrySet()) {
            lines.add("  " + value.getKey() + " = " + value.getValue() + (--left > 0 ? "," : "") + " # "
                    + String.valueOf(document.sources().get(value.getKey())).replaceAll("\\R", " "));
        }
        lines.add(")");
        return String.join("\n", lines);
    }

    /** What is absent and why, and the warnings of the results that were used. */
    public List<String> notes() {
        Map<String, String> names = new LinkedHashMap<>();
        document.absent().forEach((name, reason) -> names.merge(reason, name, (some, more) -> some + ", " + more));
        return Stream.concat(
                        names.entrySet().stream().map(each -> "absent: " + each.getValue() + ": " + each.getKey()),
                        document.warnings().stream().map(warning -> "warning: " + warning))
                .toList();
    }

    private void addRecruitment(Outcome<GrymRecruitment> outcome) {
        if (outcome instanceof Outcome.NotEstimable<GrymRecruitment> none) {
            omit(none.reason(), "R.mean", "R.var", "R.sd", "R.nsurveys", "R.class");
        } else if (outcome instanceof Outcome.Estimated<GrymRecruitment> found) {
            GrymRecruitment recruitment = found.estimate();
            put("R.mean", recruitment.pooled().mean(), recruitment.source());
            put("R.var", recruitment.pooled().variance(), "variance between the seasons of R.mean");
            put("R.sd", recruitment.pooled().sd(), "the square root of R.var");
            put("R.nsurveys", recruitment.pooled().surveys(), "the seasons of R.mean");
            if (recruitment.recruitAge() == null) {
                omit("the series does not name its age", "R.class");
            } else {
                put("R.class", recruitment.recruitAge(), "the age of the recruits in R.mean");
            }
            repeatWarnings(GrymRecruitment.KIND, found.warnings());
        }
    }

    private void addGrowth(Outcome<GrymGrowth> outcome, boolean defaultGrowth) {
        String[] names = {"Linf", "K", "t0", "f0", "f1"};
        if (outcome instanceof Outcome.NotEstimable<GrymGrowth> none) {
            omit(none.reason(), names);
        } else if (outcome instanceof Outcome.Estimated<GrymGrowth> found) {
            GrymGrowth growth = found.estimate();
            if (growth.onDefaultSurface() && !defaultGrowth) {
                omit(
                        "there are no moult experiments. --default-growth gives the curve of the published trajectory",
                        names);
                return;
            }
            growth.parameters().forEach((name, parameter) -> put(name, parameter.value(), growth.source()));
            repeatWarnings(GrymGrowth.KIND, found.warnings());
        }
    }

    private void addMassLaw(SurveyChoice<GrymBiomass.MassAtLength> choice) {
        if (choice instanceof SurveyChoice.One<GrymBiomass.MassAtLength> law) {
            put("a", law.value().a(), law.source());
            put("b", law.value().b(), law.source());
            repeatWarnings(GrymBiomass.KIND, law.warnings());
        } else {
            omitUnchosen(choice, "a", "b");
        }
    }

    private void addLogBiomassSd(SurveyChoice<Double> choice) {
        if (choice instanceof SurveyChoice.One<Double> sd) {
            put("B0logsd", sd.value(), sd.source());
            repeatWarnings(GrymBiomass.KIND, sd.warnings());
        } else {
            omitUnchosen(choice, "B0logsd");
        }
    }

    private void omitUnchosen(SurveyChoice<?> choice, String... names) {
        if (choice instanceof SurveyChoice.None<?> none) {
            omit(none.reason(), names);
        } else if (choice instanceof SurveyChoice.Several<?> several) {
            omit("choose with --survey and --leg among " + Words.some(several.surveys()), names);
        }
    }

    private void put(String name, Number value, String source) {
        document.values().put(name, value);
        document.sources().put(name, source);
    }

    private void repeatWarnings(String kind, List<Warning> warnings) {
        warnings.stream()
                .map(warning -> kind + ": " + (warning.isDoubt() ? "" : "(note) ") + warning.message())
                .filter(warning -> !document.warnings().contains(warning))
                .forEach(document.warnings()::add);
    }

    private void omit(String reason, String... names) {
        Arrays.stream(names).forEach(name -> document.absent().put(name, reason));
    }
}
