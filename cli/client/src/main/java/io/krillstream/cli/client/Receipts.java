package io.krillstream.cli.client;

import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Locale;

/** What an upload or an undo changed, in words. */
public final class Receipts {
    private Receipts() {}

    public static String describe(Reversal reversal) {
        if (reversal.alreadyUndone()) {
            return reversal.survey() + " stays at revision " + reversal.revision() + ": that had been undone already";
        }
        return String.format(
                Locale.ROOT,
                "%s is at revision %d. Records: %,d restored, %,d withdrawn, %,d left as another change has them",
                reversal.survey(),
                reversal.revision(),
                reversal.restored(),
                reversal.withdrawn(),
                reversal.kept());
    }

    public static String describe(Receipt receipt) {
        List<Receipt.SurveyUpdate> surveys = receipt.surveys();
        return String.format(
                Locale.ROOT,
                "%s: %s of %s; %,d new, %,d replaced, %,d unchanged",
                receipt.file(),
                receipt.table(),
                surveys.size() == 1 ? surveys.get(0).survey() : Words.count(surveys.size(), "survey"),
                surveys.stream().mapToLong(Receipt.SurveyUpdate::added).sum(),
                surveys.stream().mapToLong(Receipt.SurveyUpdate::replaced).sum(),
                surveys.stream().mapToLong(Receipt.SurveyUpdate::unchanged).sum());
    }
}
