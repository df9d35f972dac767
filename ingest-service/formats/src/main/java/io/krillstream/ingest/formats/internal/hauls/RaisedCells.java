package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.cells.SexCodes;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.settings.Range;

/** The cells of a row whose number is not of krill measured: a raised count, a density or a share, at one length. */
record RaisedCells(
        Header header,
        Subsampling subsampling,
        Column numbers,
        ReadOptions.Values values,
        double spacingMm,
        boolean pooled)
        implements KrillCells {
    @Override
    public void read(Row row, HaulRows haul) {

        Double lengthMm = LengthCells.totalMm(header, row, row.parsed(Column.SEX, SexCodes::parse));
        Double value = row.decimal(numbers, read -> read >= 0 && read < 1e15, "a number, zero or more");
        Double factor = subsampling.factor(row);
        if (row.isFaulty()) {
            return;
        }
        if (lengthMm != null && pooled) {
            haul.refuseRepeat(lengthMm, row);
        }
        if (value == null
                && lengthMm != null
                && !Boolean.TRUE.equals(header.options().emptyIsZero())) {
            row.refuse(numbers, "is empty, which is unknown and not zero. Write 0, or pass --empty-is-zero");
        } else if (value != null && value > 0) {
            if (lengthMm == null || lengthMm == 0) {
                row.warn(
                        HaulWarning.NO_LENGTH,
                        header.lengthColumn(),
                        "has a number but no length. The row is not counted");
            } else {
                LengthConvention convention = haul.convention(header.options());
                double widthMm = requireNonNullElse(convention.classMm(), spacingMm);
                double middleMm = lengthMm + new LengthConvention(widthMm, convention.rounding(), null).shiftMm();
                haul.densities()
                        .add(
                                new Range(middleMm - widthMm / 2, middleMm + widthMm / 2),
                                value * requireNonNullElse(factor, 1.0),
                                values,
                                row);
            }
        }
    }
}
