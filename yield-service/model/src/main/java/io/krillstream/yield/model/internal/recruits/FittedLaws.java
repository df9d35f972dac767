package io.krillstream.yield.model.internal.recruits;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.yield.model.RecruitmentMoments;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A law for each run. Each throws its random numbers away until some fit, as Grym does.
 *
 * @param acceptedShare the lower it is, the more the runs are those that happen to fit
 */
public record FittedLaws(List<RecruitLaw> laws, double acceptedShare) {

    private static final int TRIAL_FITS = 10;
    private static final int STREAM_OF_TRIAL = Integer.MIN_VALUE;

    // With a share at the trial's limit, a run needs this many times its mean number of attempts once in e^100.
    private static final int PATIENCE = 100;

    private record Fitted(RecruitLaw law, long attempts) {}

    /** Empty, and quickly, if a trial finds that fewer than {@code leastShare} of the attempts fit. */
    public static Optional<FittedLaws> of(
            RecruitmentMoments seen, int classes, int runs, double leastShare, Bootstrap bootstrap) {
        if (trial(seen, classes, (long) (TRIAL_FITS / leastShare), bootstrap)
                        .limit(TRIAL_FITS)
                        .count()
                < TRIAL_FITS) {
            return Optional.empty();
        }
        List<Fitted> all = Parallel.map(
                runs,
                bootstrap.threads(),
                run -> fit(new LawFit(seen, classes), bootstrap.stream(run), (long) (PATIENCE / leastShare)));
        return Optional.of(new FittedLaws(
                all.stream().map(Fitted::law).toList(),
                (double) runs / all.stream().mapToLong(Fitted::attempts).sum()));
    }

    /** With one attempt for each run, so runs share the laws that fit. Empty if none does. */
    public static List<RecruitLaw> quickly(RecruitmentMoments seen, int classes, int runs, Bootstrap bootstrap) {
        List<RecruitLaw> laws = trial(seen, classes, runs, bootstrap).toList();
        return Collections.nCopies(runs, laws).stream()
                .flatMap(List::stream)
                .limit(runs)
                .toList();
    }

    private static Stream<RecruitLaw> trial(RecruitmentMoments seen, int classes, long attempts, Bootstrap bootstrap) {
        LawFit fit = new LawFit(seen, classes);
        RandomGenerator random = bootstrap.stream(STREAM_OF_TRIAL);
        return Stream.generate(() -> fit.attempt(random::nextGaussian))
                .limit(attempts)
                .flatMap(Optional::stream);
    }

    private static Fitted fit(LawFit fit, RandomGenerator random, long mostAttempts) {
        for (long attempts = 1; attempts <= mostAttempts; attempts++) {
            Optional<RecruitLaw> law = fit.attempt(random::nextGaussian);
            if (law.isPresent()) {
                return new Fitted(law.get(), attempts);
            }
        }
        throw new IllegalStateException(
                "no M and CV fitted in " + mostAttempts + " attempts, though some did in the trial");
    }
}
