package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads StoX's NASC table: a row for each channel and category, or one row of NA for an empty interval. */
public final class StoxNascReader implements RowReader {
    private static final int MAX_CHANNELS = 2000;

    private record Edsu(IntervalSum.Key key, String name) {}

    private final ReadContext context;
    private final String fileTransect;
    private final FrequencyChoice frequencies;
    private final SpeciesChoice species;
    private final Map<String, Integer> at = new HashMap<>();
    private final Map<String, Integer> channels = new HashMap<>();
    private final Map<Edsu, IntervalSum> sums = new LinkedHashMap<>();

    public StoxNascReader(DelimitedTable table, ReadContext context) {
        this.context = context;
        this.fileTransect = context.transect();
        this.frequencies = new FrequencyChoice(context);
        Header header = table.header();
        at.put("EDSU", header.take("interval", "EDSU"));
        at.put("Channel", header.take("channel, summed over", "Channel", "Layer"));
        at.put("AcousticCategory", header.take("category", "AcousticCategory"));
        at.put("Frequency", header.take("frequency_khz", "Frequency"));
        at.put("NASC", header.take("nasc, where NA is zero", "NASC"));
        at.put("EffectiveLogDistance", header.take("distance_nmi", "EffectiveLogDistance"));
        at.put("DateTime", header.take("time", "DateTime"));
        at.put("Latitude", header.take("latitude", "Latitude"));
        at.put("Longitude", header.take("longitude", "Longitude"));
        at.put("PSU", header.take("transect", "PSU"));
        int reference = header.take("pelagic or bottom channel", "ChannelReferenceType");
        at.put("Reference", table.distinct(reference, MAX_CHANNELS).contains("P") ? reference : -1);
        Stream.of("MinChannelDepth", "MaxChannelDepth")
                .forEach(heading -> at.put(heading, header.take("depth", heading)));
        this.species = table.species(at("AcousticCategory"), "acoustic category", true);
    }

    @Override
    public void add(Row row) {
        Double khz = frequencies.orGiven(
                FrequencyChoice.inKhz(row.decimal(at("Frequency"), value -> value > 0, "a frequency above zero")));
        if (!frequencies.keeps(khz) || IntervalSum.isBeyondLimit(sums.size(), row)) {
            return;
        }
        if ("B".equals(row.text(at("Reference")))) {
            row.warn(
                    AcousticWarning.BOTTOM_CHANNELS,
                    at("Reference"),
                    "is a bottom channel, whose echoes the pelagic ones hold too. It was left out");
            return;
        }
        if (at("PSU") >= 0 && row.text(at("PSU")) == null) {
            row.warn(AcousticWarning.OFF_TRANSECT, at("PSU"), "is on no transect, and was left out");
            return;
        }
        IntervalSum.Key key = IntervalSum.Key.of(row, at("PSU"), fileTransect, -1);
        Instant time = row.time(-1, at("DateTime"));
        Double nasc = row.amount(at("NASC"), value -> value >= 0, "a NASC of zero or more");
        boolean wanted = row.isOf(species, at("AcousticCategory"), nasc != null && nasc > 0)
                && nasc != null
                && isWithinDepths(row);
        if (time == null && !row.isFaulty()) {
            row.refuse(at("DateTime"), "the row needs a DateTime");
        }
        if (row.isFaulty()) {
            return;
        }
        IntervalSum sum = sums.computeIfAbsent(
                new Edsu(key, requireNonNullElse(row.name(at("EDSU")), "")), any -> new IntervalSum(row.number(), key));
        sum.place(time, row.position(at("Latitude"), at("Longitude")));
        sum.measure(row.decimal(at("EffectiveLogDistance"), value -> value >= 0, "a distance, zero or more"));
        if (sum.isAt(khz, frequencies, row) && wanted) {
            int channel = channels.computeIfAbsent(
                    Findings.shown(requireNonNullElse(row.text(at("Channel")), "")), any -> channels.size());
            String category = SpeciesChoice.code(requireNonNullElse(row.text(at("AcousticCategory")), ""));
            if (channel >= MAX_CHANNELS) {
                channels.clear();
                row.refuse(at("Channel"), "is beyond the limit of " + Words.count(MAX_CHANNELS, "channel"));
            } else if (sum.isNew(category, channel)) {
                channelM(row).ifPresent(depthM -> sum.cover(category, depthM, row, at("Channel")));
            } else {
                row.refuse(
                        at("EDSU"),
                        "an earlier row is the same EDSU, channel and category. If the file has several beams, exclude all but one in a mapping");
            }
            sum.add(nasc);
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        frequencies.finish();
        return new Tracks(context).drain(sums.values());
    }

    private Optional<Range> channelM(Row row) {
        Double upperM = row.decimal(at("MinChannelDepth"), any -> true, "a depth in metres");
        Double lowerM = row.decimal(at("MaxChannelDepth"), any -> true, "a depth in metres");
        return upperM == null || lowerM == null
                ? Optional.empty()
                : Optional.of(new Range(Math.min(upperM, lowerM), Math.max(upperM, lowerM)));
    }

    private boolean isWithinDepths(Row row) {
        Range depthM = context.options().depthM();
        if (depthM != null && channelM(row).isEmpty()) {
            row.refuse(at("MinChannelDepth"), "has no depths to choose the channel by");
        }
        return depthM == null
                || channelM(row)
                        .filter(channel -> depthM.contains((channel.min() + channel.max()) / 2))
                        .isPresent();
    }

    private int at(String heading) {
        return requireNonNull(at.get(heading));
    }
}
