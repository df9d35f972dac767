package io.krillstream.survey.estimator;

import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.settings.InstalledKinds;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The models that are listed in {@code META-INF/services}. */
public final class InstalledModels implements InstalledKinds {
    /** In order of kind. */
    public static List<Estimator<?, ?>> estimators() {
        return load(Estimator.class).<Estimator<?, ?>>map(model -> model).toList();
    }

    /** In order of kind. */
    public static List<Follower<?, ?, ?>> followers() {
        return load(Follower.class).<Follower<?, ?, ?>>map(model -> model).toList();
    }

    /** The estimators, and then the followers. */
    public static List<Model> all() {
        return Stream.<Model>concat(estimators().stream(), followers().stream()).toList();
    }

    @Override
    public List<KindDescription<?>> descriptions() {
        return all().stream()
                .flatMap(model -> model.kindDescriptions().stream())
                .toList();
    }

    private static <M extends Model> Stream<M> load(Class<M> type) {
        return ServiceLoader.load(type).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Model::kind));
    }
}
