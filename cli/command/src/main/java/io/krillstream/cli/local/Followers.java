package io.krillstream.cli.local;

import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The estimators, such as yield, that read only the others' results. Where those are made once, they need no service. */
public final class Followers {
    private record Finished(List<Result> all) implements Archive {
        @Override
        public List<Result> followed(String kind, Predicate<Unit> wanted) {
            return all.stream()
                    .filter(result -> result.kind().equals(kind) && wanted.test(result.unit()))
                    .sorted(Result.ORDER)
                    .toList();
        }

        @Override
        public List<Result> results(Predicate<Unit> wanted) {
            return List.of();
        }

        @Override
        public List<Haul> hauls(String survey) {
            return List.of();
        }

        @Override
        public Ancillary ancillary() {
            return Ancillary.of(List.of());
        }
    }

    private Followers() {}

    /** The kinds of all the other estimators. */
    public static List<String> others() {
        return Estimators.all().stream()
                .filter(estimator -> estimator.follows().isEmpty())
                .map(estimator -> estimator.kind())
                .toList();
    }

    /** The others' results and, in their order, those that the followers' services would give at this revision. */
    public static List<Result> added(List<Result> results, Settings settings, long revision) {
        Stream<Result> following = Estimators.all().stream()
                .filter(estimator -> !estimator.follows().isEmpty())
                .flatMap(estimator -> SynthesisRun.allOf(estimator, new Finished(results), settings, Map.of()).stream())
                .filter(SynthesisRun::hasInputs)
                .map(run -> run.result(revision, Runtime.getRuntime().availableProcessors()));
        return Stream.concat(results.stream(), following).sorted(Result.ORDER).toList();
    }
}
