package io.krillstream.survey.estimator.internal;

import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.settings.InstalledKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The models that are listed in {@code META-INF/services}. */
public final class InstalledModels implements InstalledKinds {
    @Override
    public List<KindDescription<?>> descriptions() {
        List<KindDescription<?>> all = new ArrayList<>();
        for (Estimator<?, ?> estimator : ServiceLoader.load(Estimator.class)) {
            all.addAll(estimator.kindDescriptions());
        }
        return all;
    }
}
