package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A kind of heading that, if no reader takes it, may still change what a table's numbers mean.
 *
 * @param headings a pattern of headings without case, spacing and punctuation
 * @param remedy the start of the option that would use the column, or empty if its rows can only be excluded
 */
record SuspectHeading(String headings, Shows when, String mayBe, String remedy) {
    /** What a column must hold to matter. */
    enum Shows {
        ANYTHING,
        SEVERAL_VALUES,
        NUMBERS_BUT_ONE,
        NUMBERS_NOT_IN_A_RUN
    }

    private static final SuspectHeading VALIDITY = new SuspectHeading(
            "(haul|log|is)?(valid|validity)|excluded?|oneffort",
            Shows.SEVERAL_VALUES,
            "a mark of rows that must not count",
            "");
    private static final SuspectHeading SPECIES =
            new SuspectHeading(".*(species|taxon).*", Shows.SEVERAL_VALUES, "species", "--column species=");
    private static final SuspectHeading CATEGORY =
            new SuspectHeading("category|(region|target)?class", Shows.SEVERAL_VALUES, "species", "--column species=");
    private static final SuspectHeading FREQUENCY = new SuspectHeading(
            "(?!nasc|sa|sv).*(freq|khz).*", Shows.ANYTHING, "the frequency", "--column frequency_khz=");
    private static final SuspectHeading ACOUSTIC_UNIT =
            new SuspectHeading("(nasc|data|density|value)units?", Shows.ANYTHING, "the unit", "--column unit=");
    private static final SuspectHeading SUBSAMPLING = new SuspectHeading(
            ".*(subsamp|raising|aliquot|fraction|multiplier).*|split.*|(sub|scale|scaling|expansion|mult)?factor|rf|sample(weight|mass|wt).*",
            Shows.NUMBERS_BUT_ONE,
            "subsampling",
            "name it with --column as raising_factor (caught over measured), sampled_fraction or catch_count."
                    + " One weight for each haul is used under headings such as Catch weight (kg) and Sample weight (g)");
    private static final SuspectHeading STANDARD = new SuspectHeading(
            "standard|measure(ment)?(type|method|standard)?|length(std|def).*",
            Shows.SEVERAL_VALUES,
            "the length standard",
            "--column length_standard=");
    private static final SuspectHeading OTHER_UNIT = new SuspectHeading(
            "(mass|weight|count|volume)?units?", Shows.ANYTHING, "a unit", "put the unit in the heading that it is of");
    private static final SuspectHeading CATCH = new SuspectHeading(
            "(total)?catch(total|size)?|.*caught.*|(n|no|number)total",
            Shows.NUMBERS_BUT_ONE,
            "the number caught",
            "--column catch_count=");
    private static final SuspectHeading TOTAL = new SuspectHeading(
            "total(count|number|n|no|krill|individuals)",
            Shows.NUMBERS_BUT_ONE,
            "the number caught",
            "--column catch_count=");
    private static final SuspectHeading COUNT = new SuspectHeading(
            "n[or]s?|num|nb|qty|quantity|total|fr|f|anzahl|antall?|nombre|numero|cantidad|(ind|n).*m[23]|(n|no|number)measured|(no|num|number)of.*"
                    + "|.*(abund|density|count(?!r)|freq|weightednumber|raised|per1000|perm[23]).*",
            Shows.NUMBERS_NOT_IN_A_RUN,
            "the number at each length",
            "--column count=");

    private static final SuspectHeading RAISED = new SuspectHeading(
            ".*raised.*|exp(anded)?(n|no|number|count)",
            Shows.NUMBERS_BUT_ONE,
            "the number caught at each length",
            "name it with --column as count, and pass --values raised");
    private static final SuspectHeading VOLUME =
            new SuspectHeading(".*vol.*m3.*", Shows.NUMBERS_BUT_ONE, "the volume filtered", "--column volume_m3=");
    private static final SuspectHeading SHARE_OF_KRILL = new SuspectHeading(
            ".*(fraction|proportion|percent|share).*",
            Shows.NUMBERS_BUT_ONE,
            "the part of the backscatter that is krill",
            "multiply the backscatter by it");

    /** Those that a table's other columns leave open. */
    static Stream<SuspectHeading> of(Header header) {
        boolean acoustics = header.table() == TableKind.ACOUSTICS;
        boolean hauls = header.table() == TableKind.HAULS;
        boolean longHauls = hauls && header.form() == TableForm.LONG;
        boolean unraised = hauls && !header.hasRaising();
        return Stream.of(
                        VALIDITY.in(true, header),
                        SPECIES.in(Column.SPECIES.isIn(header.table()), header, Column.SPECIES),
                        CATEGORY.in(acoustics, header, Column.SPECIES),
                        FREQUENCY.in(acoustics, header, Column.FREQUENCY_KHZ),
                        ACOUSTIC_UNIT.in(acoustics, header, Column.UNIT),
                        SUBSAMPLING.in(unraised && !header.hasHeading("CatchFractionNumber"), header),
                        STANDARD.in(hauls, header, Column.LENGTH_STANDARD),
                        OTHER_UNIT.in(hauls, header),
                        CATCH.in(unraised, header),
                        TOTAL.in(longHauls && unraised, header),
                        VOLUME.in(hauls && header.form() != TableForm.COLUMN_PER_HAUL, header, Column.VOLUME_M3),
                        SHARE_OF_KRILL.in(acoustics, header),
                        RAISED.in(longHauls && unraised && header.has(Column.COUNT), header),
                        COUNT.in(longHauls, header, Column.COUNT, Column.PROPORTION, Column.CLASS_DENSITY))
                .flatMap(Optional::stream);
    }

    private Optional<SuspectHeading> in(boolean applies, Header header, Column... settledBy) {
        return Optional.of(this).filter(any -> applies && Stream.of(settledBy).noneMatch(header::has));
    }
}
