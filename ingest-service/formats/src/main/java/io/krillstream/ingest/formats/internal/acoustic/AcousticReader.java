package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.Vocabulary;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each interval of a transect, or for each species in it. */
public final class AcousticReader implements RowReader {
    private static final long MAX_INTERVAL = 999_999_999_999_999L;
    private static final double PLAUSIBLE_DISTANCE_NMI = 50;
    private static final int RISES_OF_A_LOG = 8;
    private static final Pattern TRANSDUCER = Pattern.compile("(?i)ES ?([1-9]\\d{1,2})(-\\w{1,4}|[A-Z])?");
    private static final Pattern NO_DATA = Pattern.compile("(?i)-?9[.,]90*e\\+?0?37");

    /** With the species that have been counted in it. */
    private record Seen(ReadInterval interval, List<String> species) {}

    private final Header header;
    private final SpeciesChoice species;
    private final ReadContext context;
    private final boolean whole;
    private final FrequencyChoice frequencies;
    private final @Nullable Double headingKhz;
    private final Map<List<@Nullable Object>, Seen> intervals = new LinkedHashMap<>();

    /** Reads the {@code whole} table, or else one partition of a large table, where neighbours are unknown. */
    public AcousticReader(Header header, SpeciesChoice species, ReadContext context, boolean whole) {
        this.header = header;
        this.species = species;
        this.context = context;
        this.whole = whole;
        this.frequencies = new FrequencyChoice(context);
        this.headingKhz = Vocabulary.frequencyKhz(header.headingOf(Column.NASC)).orElse(null);
    }

    @Override
    public void add(Row row) {
        Matcher transducer = TRANSDUCER.matcher(requireNonNullElse(row.text(Column.FREQUENCY_KHZ), ""));
        Double statedKhz =
                transducer.matches() ? Double.valueOf(transducer.group(1)) : row.positive(Column.FREQUENCY_KHZ);
        Double khz = frequencies.orGiven(statedKhz == null ? headingKhz : FrequencyChoice.inKhz(statedKhz));
        if (!frequencies.keeps(khz) || (whole && IntervalSum.isBeyondLimit(intervals.size(), row))) {
            return;
        }
        IntervalSum.Key key = new IntervalSum.Key(
                row.requiredName(Column.SURVEY),
                row.name(Column.STRATUM),
                row.name(Column.LEG),
                row.requiredName(Column.TRANSECT),
                row.whole(header.indexOf(Column.INTERVAL), MAX_INTERVAL));
        Instant time = row.time();
        Position position = row.position();
        Double distanceNmi = distanceNmi(row);
        ReadInterval.Backscatter measured = backscatter(row, khz);
        boolean wanted = row.isOf(
                species,
                header.indexOf(Column.SPECIES),
                requireNonNullElse(measured.nasc(), requireNonNullElse(measured.densityGm2(), 0.0)) > 0);
        if (row.text(Column.INTERVAL) == null && row.text(Column.TIME) == null) {
            row.refuse(Column.INTERVAL, "the row has neither a time nor an interval number");
        }
        if (!row.isFaulty()) {
            // An interval with other species alone had no krill.
            ReadInterval.Backscatter krill = wanted ? measured : combined(measured, measured, (one, other) -> 0);
            String name = SpeciesChoice.code(requireNonNullElse(row.text(Column.SPECIES), ""));
            ReadInterval read =
                    new ReadInterval(row.number(), key, time, position, position, distanceNmi, false, krill);
            intervals.merge(
                    identityAmongStrata(read, row),
                    new Seen(read, wanted ? List.of(name) : List.of()),
                    (earlier, next) -> merge(earlier, next, row));
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        frequencies.finish();
        List<ReadInterval> read =
                intervals.values().stream().map(Seen::interval).toList();
        intervals.clear();
        Tracks tracks = new Tracks(context);
        if (!whole) {
            return tracks.placed(read);
        }
        Collection<List<ReadInterval>> transects = tracks.checked(read);
        transects.forEach(this::refuseLog);
        return tracks.placedAsStated(
                read, transects.stream().flatMap(List::stream).toList());
    }

    /** An interval whose identity another stratum has already is kept apart, until the whole file shows what it is. */
    private List<@Nullable Object> identityAmongStrata(ReadInterval read, Row row) {
        List<@Nullable Object> identity = read.identity();
        Seen earlier = intervals.get(identity);
        String stratum = read.key().stratum();
        String other = earlier == null ? null : earlier.interval().key().stratum();
        if (earlier == null || stratum == null || other == null || stratum.equals(other)) {
            return identity;
        }
        List<@Nullable Object> apart = Arrays.asList(identity, stratum);
        if (!intervals.containsKey(apart)) {
            AcousticInterval later = read.in(stratum);
            context.namesakes()
                    .add(
                            later.survey(),
                            requireNonNull(Namesakes.sampleOf(later)),
                            other,
                            Namesakes.evidence(earlier.interval().in(other), later),
                            row.at(identifying(read), sameIdentity(earlier.interval())));
        }
        return apart;
    }

    private static Column identifying(ReadInterval interval) {
        return interval.key().interval() == null ? Column.TIME : Column.INTERVAL;
    }

    private static String sameIdentity(ReadInterval first) {
        return "row " + first.row() + " has the same survey, leg, transect, time and interval, but other values";
    }

    /** Distances that rise all along a transect are readings of the ship's log. */
    private void refuseLog(List<ReadInterval> transect) {
        double[] nmi = transect.stream()
                .map(ReadInterval::distanceNmi)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (nmi.length >= RISES_OF_A_LOG
                && nmi[nmi.length - 1] > 3 * nmi[1]
                && IntStream.range(1, nmi.length).allMatch(i -> nmi[i] > nmi[i - 1])) {
            String heading = header.headingOf(Column.DISTANCE_NMI);
            context.findings()
                    .ask(
                            "log",
                            new Problem(
                                    transect.get(0).row(),
                                    heading,
                                    null,
                                    "rises all along transect "
                                            + transect.get(0).key().transect()
                                            + ", as a ship's log does. Give each interval's own length, or pass --ignore "
                                            + Findings.quoted(heading)));
        }
    }

    private Seen merge(Seen earlier, Seen next, Row row) {
        ReadInterval first = earlier.interval();
        ReadInterval.Backscatter more = next.interval().backscatter();
        if (!frequencies.agree(first.backscatter().frequencyKhz(), more.frequencyKhz(), row)
                || next.species().isEmpty()) {
            return earlier;
        }
        if (earlier.species().isEmpty()) {
            return next;
        }
        if (!earlier.species().containsAll(next.species())) {
            return new Seen(
                    first.withBackscatter(combined(first.backscatter(), more, Double::sum)),
                    Stream.concat(earlier.species().stream(), next.species().stream())
                            .toList());
        }
        Column column = identifying(first);
        if (first.key().equals(next.interval().key())
                && first.in("any").equals(next.interval().in("any"))) {
            row.warn(FileWarning.REPEATED_ROW, column, "repeats row " + first.row() + ", and counts once");
        } else {
            row.refuse(column, sameIdentity(first));
        }
        return earlier;
    }

    private static ReadInterval.Backscatter combined(
            ReadInterval.Backscatter one, ReadInterval.Backscatter other, DoubleBinaryOperator how) {
        return new ReadInterval.Backscatter(
                one.nasc() == null || other.nasc() == null ? null : how.applyAsDouble(one.nasc(), other.nasc()),
                one.densityGm2() == null || other.densityGm2() == null
                        ? null
                        : how.applyAsDouble(one.densityGm2(), other.densityGm2()),
                one.frequencyKhz(),
                one.method(),
                one.calibration(),
                one.doubts() != null ? one.doubts() : other.doubts());
    }

    private ReadInterval.Backscatter backscatter(Row row, @Nullable Double khz) {
        Double nasc =
                NO_DATA.matcher(requireNonNullElse(row.text(Column.NASC), "")).matches()
                        ? null
                        : row.notNegative(Column.NASC);
        Double densityGm2 = row.notNegative(Column.DENSITY_G_M2);
        if (row.text(Column.NASC) == null
                && row.text(Column.DENSITY_G_M2) == null
                && Boolean.TRUE.equals(header.options().emptyIsZero())) {
            nasc = header.has(Column.NASC) ? 0.0 : null;
            densityGm2 = header.has(Column.DENSITY_G_M2) ? 0.0 : null;
        } else if (nasc == null && densityGm2 == null) {
            row.warn(
                    AcousticWarning.NO_BACKSCATTER,
                    Column.NASC,
                    "has no NASC or density. It is unknown, not zero, and enters no mean. If it had no krill, pass --empty-is-zero");
        }
        return new ReadInterval.Backscatter(
                nasc, densityGm2, khz, row.name(Column.METHOD), row.name(Column.CALIBRATION), row.name(Column.DOUBTS));
    }

    private static @Nullable Double distanceNmi(Row row) {
        Double distanceNmi = row.notNegative(Column.DISTANCE_NMI);
        if (distanceNmi != null && distanceNmi == 0) {
            row.warn(
                    AcousticWarning.ZERO_DISTANCE,
                    Column.DISTANCE_NMI,
                    "is zero, so the interval counts for nothing. If it is unknown, leave the cell empty");
        }
        if (distanceNmi != null && distanceNmi > PLAUSIBLE_DISTANCE_NMI) {
            row.warn(
                    AcousticWarning.IMPLAUSIBLE_DISTANCE,
                    Column.DISTANCE_NMI,
                    Words.plain(distanceNmi)
                            + " is long for one interval. Give its own length, not the log reading, and its unit in the heading");
        }
        return distanceNmi;
    }
}
