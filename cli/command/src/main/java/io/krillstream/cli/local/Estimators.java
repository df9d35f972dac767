package io.krillstream.cli.local;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The estimators on the class path. */
public final class Estimators {
    private static final List<Estimator<?, ?>> ALL = ServiceLoader.load(Estimator.class).stream()
            .<Estimator<?, ?>>map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(estimator -> estimator.kind()))
            .toList();

    private Estimators() {}

    static List<Estimator<?, ?>> all() {
        return ALL;
    }

    public static List<String> kinds() {
        return ALL.stream().map(estimator -> estimator.kind()).toList();
    }

    /** The estimator of this kind, or the one that keeps a synthesis or advice of this kind. */
    public static Estimator<?, ?> of(String kind) {
        return ALL.stream()
                .filter(estimator -> kindsOf(estimator).anyMatch(kind::equals))
                .findAny()
                .orElseThrow(() -> new BadInputException("there is no estimate called " + kind + ". Expected one of "
                        + ALL.stream().flatMap(Estimators::kindsOf).collect(Collectors.joining(", "))));
    }

    public static Optional<Synthesis<?, ?, ?>> synthesis(String kind) {
        return of(kind).syntheses().stream()
                .filter(synthesis -> synthesis.kind().equals(kind))
                .findAny();
    }

    /** Every kind of result: those of a survey by name, and then those across surveys. */
    public static List<KindDescription<?>> descriptions() {
        return ALL.stream()
                .flatMap(estimator -> estimator.kindDescriptions().stream())
                .sorted(Comparator.<KindDescription<?>, Scope>comparing(KindDescription::scope)
                        .thenComparing(KindDescription::kind))
                .toList();
    }

    private static Stream<String> kindsOf(Estimator<?, ?> estimator) {
        return estimator.kindDescriptions().stream().map(KindDescription::kind);
    }
}
