package io.krillstream.cli.internal;

import io.krillstream.cli.internal.terminal.BadInputException;
import io.krillstream.survey.estimator.Estimator;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The estimators on the class path. */
final class Estimators {
    private static final List<Estimator<?, ?>> ALL = ServiceLoader.load(Estimator.class).stream()
            .<Estimator<?, ?>>map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(estimator -> estimator.kind()))
            .toList();

    private Estimators() {}

    static List<Estimator<?, ?>> all() {
        return ALL;
    }

    static List<String> kinds() {
        return ALL.stream().map(estimator -> estimator.kind()).toList();
    }

    static Estimator<?, ?> of(String kind) {
        return ALL.stream()
                .filter(estimator -> estimator.kind().equals(kind))
                .findAny()
                .orElseThrow(() -> new BadInputException(
                        "there is no estimate called " + kind + ". Expected one of " + String.join(", ", kinds())));
    }
}
