package io.krillstream.recruitment.model.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablePoolingTest {
    private static final List<TablePooling.Row> TABLE = List.of(
            new TablePooling.Row("A", 0.2, 0.05),
            new TablePooling.Row("B", 0.5, 0.1),
            new TablePooling.Row("C", 0.8, 0.1));

    private static SeriesEstimate pooled(Settings settings) {
        return TablePooling.of(TABLE, settings).estimateAs(SeriesEstimate.class);
    }

    @Test
    void poolsTheRowsWithAndWithoutWeights() {
        SeriesEstimate series = pooled(Settings.DEFAULTS);
        assertThat(series.unweighted().mean()).isCloseTo(0.5, within(1e-12));
        assertThat(series.weighted().mean()).as("weights of 4, 1 and 1").isCloseTo(0.35, within(1e-12));
        assertThat(series.recruitAge()).as("a table does not say").isNull();
    }

    @Test
    void takesOnlyTheChosenSurveys() {
        SeriesEstimate series = pooled(Settings.DEFAULTS.with(TablePooling.KIND, "surveys", List.of("A", "C")));
        assertThat(series.surveys()).extracting(SeriesEstimate.Entry::survey).containsExactly("A", "C");
    }
}
