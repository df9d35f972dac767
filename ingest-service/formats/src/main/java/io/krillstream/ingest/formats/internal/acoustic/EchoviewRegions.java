package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.internal.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Tells whether an export's regions are swarms or transects. Where that is not plain, the user is asked. */
final class EchoviewRegions {
    private static final Pattern SWARM =
            Pattern.compile("(?i)region[\\W_]*\\d*|.*(swarm|school|shoal|aggreg|patch|krill).*");
    private static final Pattern CLASS_OF_SWARMS = Pattern.compile("(?i).*(swarm|school|shoal|aggreg).*");
    private static final Pattern TRANSECT = Pattern.compile("(?i)(t|tr|trans|line)[\\W_]*\\d.*|.*transect.*");
    private static final int MAX_SEEN = 5000;
    private static final int INTERVALS_OF_A_TRANSECT = 5;

    private final Map<String, LongSummaryStatistics> intervalsByName = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private boolean classedAsSwarms;

    private EchoviewRegions() {}

    static ReadOptions.Regions of(DelimitedTable table, EchoviewColumns columns, int nameColumn, Findings findings) {
        Header header = table.header();
        ReadOptions.Regions kind = header.options().regions();
        if (kind == null) {
            EchoviewRegions seen = new EchoviewRegions();
            table.lookAhead(row -> seen.add(row, columns, nameColumn));
            kind = seen.judge(header, findings);
        }
        if (kind == ReadOptions.Regions.SWARMS && !header.hasHeading("PRC_NASC")) {
            header.refuse(
                    columns.backscatter,
                    "is over each swarm's own pings, and would count it as filling its interval. Export PRC_NASC. If the regions are whole transects, pass --regions transects");
        }
        return kind;
    }

    /** Echoview gives this id to a cell with no region, if it is asked to write empty cells. */
    static boolean isNone(Row row, EchoviewColumns columns) {
        return "-9999".equals(row.text(columns.regionId));
    }

    private void add(Row row, EchoviewColumns columns, int nameColumn) {
        Long interval = row.whole(columns.interval, Integer.MAX_VALUE);
        String id = Findings.shown(requireNonNullElse(row.text(columns.regionId), ""));
        String name = Findings.shown(requireNonNullElse(row.text(nameColumn), id));
        if (interval != null && !isNone(row, columns) && ids.size() < MAX_SEEN) {
            ids.add(id + " " + name);
            intervalsByName
                    .computeIfAbsent(name, any -> new LongSummaryStatistics())
                    .accept(interval);
            classedAsSwarms |= CLASS_OF_SWARMS
                    .matcher(Findings.shown(requireNonNullElse(row.text(columns.regionClass), "")))
                    .matches();
        }
    }

    private ReadOptions.Regions judge(Header header, Findings findings) {
        Set<String> names = intervalsByName.keySet();
        long[] spans = intervalsByName.values().stream()
                .mapToLong(each -> each.getMax() - each.getMin() + 1)
                .sorted()
                .toArray();
        boolean eachIsOne = ids.size() == names.size();
        boolean longAsTransects = spans.length > 0 && eachIsOne && spans[spans.length / 2] >= INTERVALS_OF_A_TRANSECT;
        boolean namedAsSwarms = classedAsSwarms || names.stream().anyMatch(SWARM.asMatchPredicate());
        if (names.isEmpty()
                || (namedAsSwarms && !longAsTransects && !names.stream().allMatch(TRANSECT.asMatchPredicate()))) {
            return ReadOptions.Regions.SWARMS;
        }
        if (!classedAsSwarms
                && (names.stream().allMatch(TRANSECT.asMatchPredicate()) || (!namedAsSwarms && ids.size() == 1))) {
            return ReadOptions.Regions.TRANSECTS;
        }
        if (!namedAsSwarms && longAsTransects) {
            findings.note(
                    AcousticWarning.REGIONS_AS_TRANSECTS,
                    "its regions are long, so each is taken as a transect. If they are swarms or layers, pass --regions swarms");
            return ReadOptions.Regions.TRANSECTS;
        }
        // To fill the gaps of a transect that the user names is to treat its regions as swarms.
        if (!(header.options().fillGaps() && header.options().transect() != null)) {
            findings.problem(new Problem(
                    header.row(),
                    "Region_name",
                    null,
                    "its regions, " + Words.some(new TreeSet<>(names))
                            + ", may be swarms or transects. Pass --regions swarms or transects"));
        }
        return header.hasHeading("PRC_NASC") ? ReadOptions.Regions.SWARMS : ReadOptions.Regions.TRANSECTS;
    }
}
