package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads an Echoview integration export: the cells of each interval are summed. */
public final class EchoviewReader implements RowReader {
    private static final int MAX_LAYER = 20_000;
    private static final Pattern NO_CLASS = Pattern.compile("(?i)unclassified.*");

    private record Cells(IntervalSum sum, LogSpans.Span span) {}

    private final EchoviewColumns columns;
    private final ReadContext context;
    private final String fileTransect;
    private final boolean swarms;
    private final int transectColumn;
    private final SpeciesChoice classes;
    private final FrequencyChoice frequencies;
    private final Map<IntervalSum.Key, Cells> intervals = new LinkedHashMap<>();
    private boolean anyAtDepth;
    private boolean hasEmptyCells;

    public EchoviewReader(DelimitedTable table, ReadContext context) throws RefusedFileException {
        Header header = table.header();
        this.columns = new EchoviewColumns(header, context.findings());
        this.context = context;
        this.fileTransect = context.transect();
        this.frequencies = new FrequencyChoice(context);
        int regionName = header.take("region, summed over", "Region_name");
        this.swarms = columns.byRegion
                && EchoviewRegions.of(table, columns, regionName, context.findings()) == ReadOptions.Regions.SWARMS;
        this.transectColumn = swarms || context.options().transect() != null || header.has(Column.TRANSECT)
                ? -1
                : header.take("transect", "Region_name");
        boolean named = transectColumn >= 0 || header.has(Column.TRANSECT);
        if (!named
                && context.options().transect() == null
                && table.distinct(header.take("file, checked", "EV_filename"), 2)
                                .size()
                        > 1) {
            context.findings()
                    .note(
                            AcousticWarning.ONE_TRANSECT,
                            "comes from several EV files, which are taken as one transect. If each is one, pass --column transect=EV_filename");
        }
        Set<String> present = table.distinct(columns.regionClass, SpeciesChoice.MAX_SEEN);
        boolean oneClass = present.size() == 1
                && (context.options().species() == null || present.stream().allMatch(NO_CLASS.asMatchPredicate()));
        this.classes = oneClass
                ? SpeciesChoice.ALL
                : SpeciesChoice.among(
                        present,
                        new Problem(null, "Region_class", null, "region class"),
                        false,
                        context.options(),
                        context.findings());
    }

    @Override
    public void add(Row row) {
        Double khz = frequencies.orGiven(columns.frequencyKhz(row));
        boolean noRegion = EchoviewRegions.isNone(row, columns);
        if (!frequencies.keeps(khz) || (noRegion && !swarms)) {
            return;
        }
        IntervalSum.Key key = IntervalSum.Key.of(row, transectColumn, fileTransect, columns.interval);
        Long layer = row.whole(columns.layer, MAX_LAYER);
        if (row.text(columns.interval) == null) {
            row.refuse(columns.interval, "is empty");
        }
        if (row.isFaulty() || (!intervals.containsKey(key) && IntervalSum.isBeyondLimit(intervals.size(), row))) {
            return;
        }
        Cells cells = intervals.computeIfAbsent(
                key, any -> new Cells(new IntervalSum(row.number(), key), new LogSpans.Span()));
        if (!cells.sum().isAt(khz, frequencies, row)) {
            return;
        }
        String region = row.name(columns.regionId) + "/" + row.name(columns.regionClass);
        if (!cells.sum().isNew(region, layer == null ? 0 : layer.intValue())) {
            row.refuse(
                    columns.interval,
                    "an earlier row is the same interval and layer. Keep each export in a file of its own");
        }
        columns.locate(row, cells.sum(), cells.span());
        hasEmptyCells |= noRegion;
        anyAtDepth |= columns.isWithin(row, context.options().depthM());
        if (!noRegion
                && classes.includes(row.text(columns.regionClass))
                && columns.isWithin(row, context.options().depthM())) {
            columns.layerDepthM(row).ifPresent(depthM -> cells.sum().cover(region, depthM, row, columns.layer));
            cell(row, cells.sum());
        }
    }

    private void cell(Row row, IntervalSum sum) {
        if (columns.isExcluded(row)) {
            sum.add(null);
            return;
        }
        Double nasc = columns.nasc(row);
        sum.add(nasc);
        if (nasc == null) {
            row.warn(AcousticWarning.NO_DATA, columns.backscatter, "has no data, and the cell was dropped");
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        frequencies.finish();
        if (!swarms && !anyAtDepth && !intervals.isEmpty()) {
            context.findings().problem("has no layer whose middle is within the depths that --depth gives");
        }
        Tracks tracks = new Tracks(context);
        IntervalGaps gaps = new IntervalGaps(context, swarms, hasEmptyCells);
        if (swarms && intervals.isEmpty()) {
            gaps.addWithoutSwarms(fileTransect);
        }
        tracks.checked(measured()).forEach(gaps::add);
        gaps.all().stream()
                .filter(each -> each.backscatter().nasc() == null)
                .forEach(each -> context.findings()
                        .warn(
                                AcousticWarning.EXCLUDED_INTERVALS,
                                each.row(),
                                "interval " + each.key().interval()
                                        + " has no data. It was excluded, and enters no mean"));
        tracks.refuseIfItTurns(gaps.all());
        return tracks.placed(gaps.all());
    }

    private List<ReadInterval> measured() {
        List<LogSpans.Logged> logged = new ArrayList<>();
        for (Iterator<Cells> all = intervals.values().iterator(); all.hasNext(); all.remove()) {
            Cells each = all.next();
            logged.add(new LogSpans.Logged(each.sum().finish(), each.span()));
        }
        logged.sort(Comparator.comparing(
                        (LogSpans.Logged each) -> each.interval().key().transect())
                .thenComparing(each -> requireNonNull(each.interval().key().interval())));
        return logged.stream()
                .map(new LogSpans(logged, context.options(), context.findings())::measured)
                .toList();
    }
}
