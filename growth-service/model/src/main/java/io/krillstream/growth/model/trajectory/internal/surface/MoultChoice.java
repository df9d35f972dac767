package io.krillstream.growth.model.trajectory.internal.surface;

import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.growth.model.trajectory.TrajectoryWarning;
import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The moults that enter the mixed model, and an account of those that do not. */
public final class MoultChoice {
    private final TrajectorySettings.Experiments settings;
    private final List<Warning> warnings = new ArrayList<>();
    private List<List<MoultExperiment.Moult>> experiments;

    public MoultChoice(List<MoultExperiment> all, TrajectorySettings.Experiments settings) {
        this.settings = settings;
        this.experiments = all.stream().map(MoultExperiment::moults).toList();
        keep(moult -> Season.isSummer(moult.date()), "from May to November, which the scenarios stand for");
        if (moults().anyMatch(moult -> moult.sex() != null)) {
            keep(
                    moult -> moult.sex() != null && settings.sexes().contains(moult.sex()),
                    "of other or unknown sex than the settings name");
        } else {
            warnings.add(TrajectoryWarning.NO_SEXES.warning(
                    "no moult has a sex, so all are used. Females grow differently"));
        }
        if (moults().anyMatch(moult -> moult.daysSinceCapture() != null)) {
            keep(moult -> moult.daysSinceCapture() != null, "with no days since capture");
        } else {
            warnings.add(TrajectoryWarning.NO_DAYS_SINCE_CAPTURE.warning(
                    "IGR falls in captivity, and without days since capture that is not allowed for"));
        }
    }

    public List<List<MoultExperiment.Moult>> experiments() {
        return experiments;
    }

    public Stream<MoultExperiment.Moult> moults() {
        return experiments.stream().flatMap(List::stream);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    public Optional<String> whyNotEstimable() {
        if (moults().count() < settings.minMoults() || experiments.size() < settings.minExperiments()) {
            return Optional.of("the mixed model needs " + settings.minMoults() + " moults from "
                    + settings.minExperiments() + " experiments, and " + moults().count() + " from "
                    + experiments.size() + " can be used. Set trajectory.surface to default to do without them");
        }
        if (moults().map(moult -> moult.date().getMonth()).distinct().count() < 2
                || moults().map(MoultExperiment.Moult::lengthMm).distinct().count() < 3) {
            return Optional.of("the mixed model needs moults from 2 months, and of 3 lengths");
        }
        return moults().anyMatch(moult -> moult.igr() <= -settings.offset())
                ? Optional.of("an IGR is at or below minus the offset. Raise trajectory.experiments.offset")
                : Optional.empty();
    }

    private void keep(Predicate<MoultExperiment.Moult> wanted, String others) {
        long dropped = moults().filter(wanted.negate()).count();
        if (dropped > 0) {
            warnings.add(TrajectoryWarning.MOULTS_LEFT_OUT.warning(
                    "left out " + Words.count(dropped, "moult") + " " + others));
        }
        experiments = experiments.stream()
                .map(moults -> moults.stream().filter(wanted).toList())
                .filter(moults -> !moults.isEmpty())
                .toList();
    }
}
