package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.DietWords;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.TrawlType;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses how a table of hauls is read, from its form and from what its rows show. */
public final class HaulReaders {
    private static final Pattern HEADING_OF_A_DIET = Pattern.compile("(diet|scat(?!t)|predator|penguin).*");

    private HaulReaders() {}

    public static Supplier<RowReader> of(DelimitedTable table, SpeciesChoice species, ReadContext context)
            throws RefusedFileException {
        Header header = table.header();
        Subsampling subsampling = new Subsampling(table);
        LengthConvention.settleStandard(table, species);
        noticeDiet(header, context);
        if (header.form() == TableForm.LONG) {
            KrillCells cells = new LongTable(table, species, context.findings()).cells(subsampling);
            return () -> new HaulReader(header, context, species, cells);
        }
        WideValues values = new WideValues(table, context);
        return () -> header.form() == TableForm.COLUMN_PER_LENGTH
                ? new HaulReader(header, context, species, new WideCells(header, values, subsampling))
                : new ColumnPerHaulReader(header, values, species, context);
    }

    private static void noticeDiet(Header header, ReadContext context) {
        if (header.has(Column.TRAWL_TYPE) || header.standIn(Column.TRAWL_TYPE) != null) {
            return;
        }
        List<String> labels = Stream.concat(
                        Stream.of(context.name(), header.headingOf(Column.HAUL)), context.findings().labels().stream())
                .toList();
        if (labels.stream().anyMatch(DietWords::namesDiet)) {
            header.standIn(Column.TRAWL_TYPE, TrawlType.DIET.name());
            context.findings()
                    .note(
                            HaulWarning.DIET_ASSUMED,
                            "is named as a diet, so it enters no estimate from nets. If a net took these krill, pass --trawl-type routine");
        } else if (labels.stream().anyMatch(DietWords::namesPredator) || header.indexMatching(HEADING_OF_A_DIET) >= 0) {
            context.findings()
                    .problem("may be a predator's diet. Pass --trawl-type diet, or routine if a net took these krill");
        }
    }
}
