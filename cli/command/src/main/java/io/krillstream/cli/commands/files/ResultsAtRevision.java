package io.krillstream.cli.commands.files;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.AdviceRun;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A survey's results as they stood at one revision. A server keeps only the latest in full, so any that have changed
 * since, or are not ready yet, are made again here.
 *
 * @param madeAgain those of {@code all} that were
 */
record ResultsAtRevision(List<Result> all, List<Result> madeAgain) {

    static ResultsAtRevision of(Server server, LocalFits fits, String survey, long revision) {
        // Asked first: a result that is current by this report is then at least as new as the revision.
        List<String> behind = server.progress().behind(survey, revision);
        Map<String, Result> served = server.results(survey).stream()
                .filter(result -> result.revision() <= revision && result.status() != Status.WITHDRAWN)
                .collect(Collectors.toMap(Result::key, result -> result));
        List<Result> all = new ArrayList<>();
        List<Result> madeAgain = new ArrayList<>();
        for (Estimator<?, ?> estimator : Estimators.all()) {
            String kind = estimator.kind();
            SurveyArchive archive = fits.archive(estimator);
            List<Result> own = new ArrayList<>();
            for (Unit unit : archive.units()) {
                Result result = served.get(Names.key(kind) + "/" + unit.key());
                if (result == null || behind.contains(kind)) {
                    result = archive.results(unit::equals).get(0);
                    madeAgain.add(result);
                }
                own.add(result);
            }
            all.addAll(own);
            if (!own.isEmpty() && AdviceRun.isGivenBy(estimator)) {
                all.add(AdviceRun.of(estimator, own));
            }
        }
        return new ResultsAtRevision(all.stream().sorted(Result.ORDER).toList(), madeAgain);
    }

    /** The results made again whose headlines differ from those that the server published at that revision. */
    List<Result> contradicting(List<HistoryEntry> history, long revision) {
        Map<String, List<Headline>> published = history.stream()
                .filter(entry -> entry.revision() == revision)
                .collect(Collectors.toMap(
                        entry -> Names.key(entry.kind(), entry.survey(), entry.stratum(), entry.leg()),
                        HistoryEntry::headlines));
        return madeAgain.stream()
                .filter(result -> !published
                        .getOrDefault(result.key(), result.headlines())
                        .equals(result.headlines()))
                .toList();
    }
}
