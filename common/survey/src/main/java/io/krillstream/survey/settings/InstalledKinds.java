package io.krillstream.survey.settings;

import io.krillstream.survey.kind.KindDescription;
import java.util.List;

/** Finds the models on the class path. It is a loaded service, so that settings need not depend on estimators. */
public interface InstalledKinds {
    /** The description of every kind of estimate that those models give. */
    List<KindDescription<?>> descriptions();
}
