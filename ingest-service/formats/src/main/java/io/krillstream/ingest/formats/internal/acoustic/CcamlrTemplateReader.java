package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.warnings.AcousticWarning;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what CCAMLR's Echoview template exports: a row for each interval, as if it were a ping, with its NASC in a last
 * column that has no heading. The depths were chosen in Echoview.
 */
public final class CcamlrTemplateReader implements RowReader {
    private final ReadContext context;
    private final String fileTransect;
    private final int number;
    private final int date;
    private final int clock;
    private final int latitude;
    private final int longitude;
    private final int samples;
    private final int value;
    private final List<ReadInterval> intervals = new ArrayList<>();

    public CcamlrTemplateReader(Header header, ReadContext context) throws RefusedFileException {
        this.context = context;
        this.fileTransect = context.transect();
        this.number = header.take("interval", "Ping_index");
        this.date = header.take("time", "Ping_date");
        this.clock = header.take("time", "Ping_time");
        this.latitude = header.take("latitude", "Latitude");
        this.longitude = header.take("longitude", "Longitude");
        this.samples = header.take("values in the row, which must be one", "Sample_count");
        this.value = header.take("nasc", "(last column)", "NASC");
        if (value < 0) {
            throw context.findings()
                    .stop(header.row(), "is an export of Echoview's samples, but has no NASC after Sample_count");
        }
        if (context.options().depthM() != null) {
            context.findings()
                    .note(
                            FileWarning.MAPPING_UNUSED,
                            "is summed over depth already, so the depths that were given change nothing");
        }
    }

    @Override
    public void add(Row row) {
        IntervalSum.Key key = IntervalSum.Key.of(row, -1, fileTransect, number);
        if (row.text(number) == null) {
            row.refuse(number, "is empty");
        }
        row.decimal(samples, count -> count == 1, "1, for the one NASC of the interval");
        Double nasc = EchoviewValues.nasc(row, value);
        Instant time = row.time(date, clock);
        Position position = EchoviewValues.fix(row, latitude, longitude);
        if (row.isFaulty() || IntervalSum.isBeyondLimit(intervals.size(), row)) {
            return;
        }
        if (nasc == null) {
            row.warn(
                    AcousticWarning.EXCLUDED_INTERVALS,
                    value,
                    "has no data. The interval was excluded, and enters no mean");
        }
        intervals.add(new ReadInterval(
                row.number(),
                key,
                time,
                position,
                position,
                null,
                false,
                new ReadInterval.Backscatter(nasc, null, context.options().frequencyKhz())));
    }

    @Override
    public List<SurveyRecord> finish() {
        return new Tracks(context).records(intervals);
    }
}
