package io.krillstream.cli.commands.estimate;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.ingest.formats.internal.cmix.CmixHaul;
import io.krillstream.ingest.formats.internal.cmix.CmixInput;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.analysis.CmixEstimator;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.Settings;

/** A CMIX file, as a survey of one stratum with the settings that give CMIX's likelihood. */
public record CmixJob(CmixInput input, String name) {
    private static final String KIND = CmixEstimator.KIND;

    /** Fits the file. The settings may change what it does not settle, such as the replicates or the sparse classes. */
    public Result run(Settings given, int threads) {
        Settings settings = settings(given);
        try {
            settings.section(KIND, RecruitmentSettings.DEFAULTS);
        } catch (InvalidSettingsException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
        CmixEstimator estimator = new CmixEstimator(
                input.edgesMm(), input.hauls().stream().map(CmixHaul::densities).toList(), input.minimise());
        return new Estimation<>(estimator, Survey.of(name, input.records(name, "all", null)), settings)
                .result(new Unit(name, null, null), 0, threads);
    }

    private Settings settings(Settings given) {
        Settings settings = given.with(KIND, "edgesMm", input.edgesMm())
                .with(KIND, "skipClasses", input.skipClasses())
                .with(
                        KIND,
                        "meansMm",
                        input.meansMm().stream().map(this::searched).toList());
        JsonNode own = given.toJson().path(KIND);
        settings = own.has("sparseClasses") ? settings : settings.with(KIND, "sparseClasses", SparseClasses.IGNORE);
        settings = own.has("minHauls") ? settings : settings.with(KIND, "minHauls", 2);
        return input.linear()
                ? settings.with(KIND, "spread", SpreadModel.LINEAR)
                        .with(KIND, "sdInterceptMm", searched(input.sdInterceptMm()))
                        .with(KIND, "sdSlope", searched(input.sdSlope()))
                : settings.with(KIND, "spread", SpreadModel.FREE)
                        .with(
                                KIND,
                                "sdsMm",
                                input.sdsMm().stream().map(this::searched).toList());
    }

    private Range searched(Range bounds) {
        return searched(new CmixInput.Term(bounds, (bounds.min() + bounds.max()) / 2));
    }

    private Range searched(CmixInput.Term term) {
        return input.minimise() ? term.bounds() : new Range(term.start(), term.start());
    }
}
