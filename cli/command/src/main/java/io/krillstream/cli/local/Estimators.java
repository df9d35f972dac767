package io.krillstream.cli.local;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.InstalledModels;
import io.krillstream.survey.estimator.Model;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The estimators and followers on the class path. */
public final class Estimators {
    private static final List<Estimator<?, ?>> ESTIMATORS = InstalledModels.estimators();
    private static final List<Follower<?, ?, ?>> FOLLOWERS = InstalledModels.followers();

    private Estimators() {}

    /** Without the followers. */
    public static List<Estimator<?, ?>> all() {
        return ESTIMATORS;
    }

    public static List<Follower<?, ?, ?>> followers() {
        return FOLLOWERS;
    }

    /** The name of every model's service, followers included. */
    public static List<String> kinds() {
        return kindsOf(InstalledModels.all());
    }

    public static List<String> kindsOf(List<? extends Model> models) {
        return models.stream().map(Model::kind).sorted().toList();
    }

    /** The estimator of this kind, or the one that keeps a synthesis or advice of this kind. */
    public static Estimator<?, ?> of(String kind) {
        return ESTIMATORS.stream()
                .filter(estimator -> estimator.kindDescriptions().stream()
                        .anyMatch(own -> own.kind().equals(kind)))
                .findAny()
                .orElseThrow(() -> new BadInputException("there is no estimate called " + kind + ". Expected one of "
                        + everyDescription().map(KindDescription::kind).collect(Collectors.joining(", "))));
    }

    /** Whether this is the kind of a synthesis or of a follower. */
    public static boolean isAcrossSurveys(String kind) {
        return everyDescription().anyMatch(each -> each.kind().equals(kind) && each.scope() == Scope.ACROSS_SURVEYS);
    }

    /** Every kind of result: those of a survey by name, and then those across surveys. */
    public static List<KindDescription<?>> descriptions() {
        return everyDescription()
                .sorted(Comparator.<KindDescription<?>, Scope>comparing(KindDescription::scope)
                        .thenComparing(KindDescription::kind))
                .toList();
    }

    private static Stream<KindDescription<?>> everyDescription() {
        return Stream.<Model>concat(ESTIMATORS.stream(), FOLLOWERS.stream())
                .flatMap(model -> model.kindDescriptions().stream());
    }
}
