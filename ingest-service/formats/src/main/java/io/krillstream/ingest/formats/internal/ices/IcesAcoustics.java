package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.acoustic.FrequencyChoice;
import io.krillstream.ingest.formats.internal.acoustic.IntervalSum;
import io.krillstream.ingest.formats.internal.acoustic.Tracks;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.settings.Range;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an ICES Acoustic Data table, summing each log distance's channels for one category and frequency. */
final class IcesAcoustics {
    private static final int MAX_DEPTH_M = 12_000;
    private static final int MAX_LOOKED_UP = 10_000;

    private record Log(IntervalSum.Key key, double distance, Instant time) {}

    private final IcesFile file;
    private final ReadContext context;
    private final FrequencyChoice frequencies;
    private final Map<String, Double> instrumentsKhz = new HashMap<>();
    /** For each echo type, its species, or the type's own name if it is a mixture. */
    private final Map<String, String> echoTypes = new HashMap<>();

    private final Map<Log, IntervalSum> logs = new LinkedHashMap<>();
    private final Map<Double, Integer> channels = new HashMap<>();

    IcesAcoustics(IcesFile file) {
        this.file = file;
        this.context = file.context();
        this.frequencies = new FrequencyChoice(context);
    }

    List<SurveyRecord> read() throws IOException, RefusedFileException {
        file.scan("Instrument", this::instrumentReader);
        file.scan("EchoType", this::echoTypeReader);
        SpeciesChoice wanted = file.choose(file.distinct("Data", this::category), "acoustic category");
        file.scan("Data", section -> new Reader(section, wanted)::add);
        frequencies.finish();
        return new Tracks(context).drain(logs.values());
    }

    private Consumer<Row> instrumentReader(IcesFile.Section section) {
        int id = section.column("instrument", "ID");
        int frequency = section.column("frequency_khz", "Frequency");
        return row -> Optional.ofNullable(
                        FrequencyChoice.inKhz(row.decimal(frequency, value -> value > 0, "a frequency above zero")))
                .filter(any -> instrumentsKhz.size() < MAX_LOOKED_UP)
                .ifPresent(khz -> instrumentsKhz.put(requireNonNullElse(row.name(id), ""), khz));
    }

    private Consumer<Row> echoTypeReader(IcesFile.Section section) {
        int id = section.column("echo type", "ID");
        int species = section.header()
                .take("species of the echo type", "EchoTypeSpeciesCode", "SpeciesSpeciesCode", "SpeciesCode");
        return row -> {
            String type = row.name(id);
            String code = row.name(species);
            if (type != null && code != null && echoTypes.size() < MAX_LOOKED_UP) {
                echoTypes.merge(type, code, (one, other) -> one.equals(other) ? one : type);
            }
        };
    }

    /** An echo type of one species goes by that species, unless the user asks for the type by name. */
    private Function<Row, @Nullable String> category(IcesFile.Section section) {
        int category = section.column("category", "SaCategory");
        int echoType = echoTypeColumn(section);
        List<String> asked = Stream.of(
                        requireNonNullElse(context.options().species(), "").split(","))
                .map(SpeciesChoice::code)
                .toList();
        return row -> {
            String type = row.name(echoType);
            return row.text(category) != null || type == null
                    ? row.name(category)
                    : asked.contains(SpeciesChoice.code(type)) ? type : echoTypes.getOrDefault(type, type);
        };
    }

    private static int echoTypeColumn(IcesFile.Section section) {
        return section.header()
                .take(
                        "category, where there is no SaCategory",
                        "DataEchoType",
                        "DataEchoTypeID",
                        "EchoTypeID",
                        "EchoType");
    }

    private final class Reader {
        private final IcesFile.Section section;
        private final SpeciesChoice wanted;
        private final Function<Row, @Nullable String> category;
        private final String transect = context.transect();
        private final Map<String, Integer> at = new HashMap<>();

        Reader(IcesFile.Section section, SpeciesChoice wanted) {
            this.section = section;
            this.wanted = wanted;
            this.category = category(section);
            take("survey", "CruiseLocalID");
            take("interval, in thousandths", "LogDistance");
            take("time", "LogTime");
            take("latitude", "LogLatitude");
            take("longitude", "LogLongitude");
            take("validity", "LogValidity");
            take("channel, summed over", "SampleChannelDepthUpper", "SampleChannelDepthLower");
            take("distance", "SamplePingAxisInterval", "SamplePingAxisIntervalUnit");
            take("nasc", "Value");
            take("kind of value", "Type", "Unit");
            at.put(
                    "Instrument",
                    section.header().take("instrument", "InstrumentID", "SampleInstrument", "DataInstrumentID"));
            at.put("EchoType", echoTypeColumn(section));
        }

        void add(Row row) {
            String validity = row.text(at("LogValidity"));
            if (validity != null && !validity.equalsIgnoreCase("V")) {
                row.warn(FileWarning.MARKED_INVALID, at("LogValidity"), "is not valid, and the row was left out");
                return;
            }
            Double khz = frequencyKhz(row);
            if (!frequencies.keeps(khz) || IntervalSum.isBeyondLimit(logs.size(), row)) {
                return;
            }
            checkKind(row);
            Double distance =
                    row.decimal(at("LogDistance"), value -> value >= 0 && value < 1e9, "a distance, zero or more");
            Instant time = row.time(-1, at("LogTime"));
            Double value = row.amount(at("Value"), read -> read >= 0, "a NASC of zero or more");
            IntervalSum.Key key = new IntervalSum.Key(
                    section.survey(row, at("CruiseLocalID")),
                    row.name(Column.STRATUM),
                    row.name(Column.LEG),
                    requireNonNullElse(row.name(Column.TRANSECT), transect),
                    distance == null ? null : Math.round(1000 * distance));
            if (distance != null && time != null && value != null && !row.isFaulty()) {
                IntervalSum sum =
                        logs.computeIfAbsent(new Log(key, distance, time), any -> new IntervalSum(row.number(), key));
                sum.place(time, row.position(at("LogLatitude"), at("LogLongitude")));
                sum.measure(distanceNmi(row));
                if (sum.isAt(khz, frequencies, row)) {
                    channel(row, sum, value);
                }
            }
        }

        /** Null where intervals are counted in pings or time. */
        private @Nullable Double distanceNmi(Row row) {
            Optional<MeasurementUnit> unit =
                    MeasurementUnit.NMI.alike(requireNonNullElse(row.text(at("SamplePingAxisIntervalUnit")), ""));
            Double length = unit.isEmpty()
                    ? null
                    : row.decimal(
                            at("SamplePingAxisInterval"), read -> read >= 0 && read < 1e9, "a distance, zero or more");
            if (length != null && length == 0) {
                row.warn(
                        AcousticWarning.ZERO_DISTANCE,
                        at("SamplePingAxisInterval"),
                        "is zero, so the interval counts for nothing");
            }
            return length == null ? null : unit.orElseThrow().toOurs(length);
        }

        private void checkKind(Row row) {
            Stream.of("LogDistance", "LogTime", "Value")
                    .filter(heading -> row.text(at(heading)) == null)
                    .forEach(heading -> row.refuse(at(heading), heading + " is missing"));
            if (!requireNonNullElse(row.text(at("Type")), "C").equalsIgnoreCase("C")) {
                row.refuse(at("Type"), "is not C, so the value is not a NASC");
            }
            if (MeasurementUnit.M2_NMI2
                    .alike(requireNonNullElse(row.text(at("Unit")), "m2nmi-2"))
                    .isEmpty()) {
                row.refuse(at("Unit"), "is not m2nmi-2, so the value is not a NASC");
            }
        }

        private @Nullable Double frequencyKhz(Row row) {
            Double khz = instrumentsKhz.get(requireNonNullElse(row.name(at("Instrument")), ""));
            if (khz != null || instrumentsKhz.isEmpty()) {
                return frequencies.orGiven(khz);
            }
            Set<Double> all = Set.copyOf(instrumentsKhz.values());
            if (all.size() > 1 && context.options().frequencyKhz() == null && !"0".equals(row.text(at("Value")))) {
                row.refuse(
                        at("Instrument"),
                        "names none of the file's instruments, which are of " + Frequencies.inWords(all)
                                + ". Pass --frequency");
            }
            return frequencies.orGiven(all.size() == 1 ? all.iterator().next() : null);
        }

        private void channel(Row row, IntervalSum sum, double value) {
            Double upperM = row.decimal(
                    at("SampleChannelDepthUpper"), read -> Math.abs(read) < MAX_DEPTH_M, "a depth in metres");
            Double lowerM = row.decimal(
                    at("SampleChannelDepthLower"), read -> Math.abs(read) < MAX_DEPTH_M, "a depth in metres");
            Range depthM = context.options().depthM();
            String name = category.apply(row);
            if (value == 0 || !wanted.includes(name)) {
                return;
            }
            if (name == null && wanted != SpeciesChoice.ALL) {
                row.refuse(
                        at("Value"),
                        "has no SaCategory or EchoType, in a file whose other rows have. It may not be krill");
            } else if (depthM != null && (upperM == null || lowerM == null)) {
                row.refuse(at("SampleChannelDepthUpper"), "has no depths to choose the channel by");
            } else if (depthM == null || (upperM != null && lowerM != null && depthM.contains((upperM + lowerM) / 2))) {
                int channel = channels.computeIfAbsent(
                        Math.rint(10 * requireNonNullElse(upperM, 0.0)), any -> channels.size());
                String kind = name + "/" + row.name(at("EchoType"));
                if (!sum.isNew(kind, channel)) {
                    row.refuse(
                            at("SampleChannelDepthUpper"),
                            "an earlier row is the same log distance and channel. If the file has several instruments of one frequency, exclude all but one in a mapping");
                } else if (upperM != null && lowerM != null && upperM < lowerM) {
                    sum.cover(kind, new Range(upperM, lowerM), row, at("SampleChannelDepthUpper"));
                }
                sum.add(value);
            }
        }

        private void take(String meaning, String... headings) {
            Stream.of(headings).forEach(heading -> at.put(heading, section.column(meaning, heading)));
        }

        private int at(String heading) {
            return requireNonNull(at.get(heading));
        }
    }
}
