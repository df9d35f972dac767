package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.SexCodes;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.hauls.HaulRows;
import io.krillstream.ingest.formats.internal.hauls.LengthCells;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Haul, Catch and Biology tables of an ICES Biotic file, joined for one species. */
final class IcesHauls {
    private static final int MAX_HAULS = 100_000;
    // They are all held at once.
    private static final int MAX_ROWS_OF_KRILL = 1_000_000;

    /** Reads a row of the species, which belongs to a haul and to one category of its catch. */
    private interface CatchReader {
        void read(Row row, IcesCatch haul, String species, String category);
    }

    private final IcesFile file;
    private final Map<List<String>, IcesCatch> hauls = new LinkedHashMap<>();
    private final Set<String> lengthTypes = new TreeSet<>();
    private int rowsOfKrill;

    IcesHauls(IcesFile file) {
        this.file = file;
    }

    List<SurveyRecord> read() throws IOException, RefusedFileException {
        Set<String> present = new TreeSet<>();
        for (String table : List.of("Catch", "Biology")) {
            present.addAll(file.distinct(table, section -> {
                int code = speciesColumn(section);
                return row -> row.name(code);
            }));
        }
        SpeciesChoice species = file.choose(present, "species");
        file.scan("Haul", this::haulReader);
        file.scan("Catch", section -> ofSpecies(section, species, catchReader(section)));
        file.scan("Biology", section -> ofSpecies(section, species, biologyReader(section)));
        if (lengthTypes.size() > 1) {
            file.context()
                    .findings()
                    .problem(new Problem(
                            null,
                            "CatchLengthType",
                            null,
                            "has lengths of several standards, which cannot be pooled: " + Words.some(lengthTypes)
                                    + ". Convert them to one"));
        }
        return hauls.values().stream()
                .<SurveyRecord>flatMap(haul -> haul.finish(file.context()).stream())
                .toList();
    }

    /** HaulStratum is a vocabulary of ICES's own, so it counts only where nothing else gives a stratum. */
    private @Nullable String stratum(Row row, int own, String survey) {
        if (row.text(Column.STRATUM) != null
                || row.text(own) == null
                || !file.context().locator().withPolygons(survey).isEmpty()) {
            return row.name(Column.STRATUM);
        }
        row.warn(
                HaulWarning.ICES_STRATUM,
                own,
                "is taken as the stratum, though ICES means a kind of haul by it. For strata of your own, pass --stratum or give polygons");
        return row.name(own);
    }

    private Consumer<Row> haulReader(IcesFile.Section section) {
        Function<Row, List<String>> link = link(section);
        int stratum = section.column("stratum", "Stratum");
        int start = section.column("date", "StartTime");
        int latitude = section.column("latitude", "StartLatitude");
        int longitude = section.column("longitude", "StartLongitude");
        int validity = section.column("validity", "Validity");
        return row -> {
            List<String> key = link.apply(row);
            String leg = row.name(Column.LEG);
            IcesCatch haul = new IcesCatch(new IcesCatch.Tow(
                    row.number(),
                    key.get(0),
                    stratum(row, stratum, key.get(0)),
                    leg,
                    /* name= */ key.get(1),
                    row.date(start),
                    row.position(latitude, longitude)));
            if (!requireNonNullElse(row.text(validity), "V").equalsIgnoreCase("V")) {
                row.warn(FileWarning.MARKED_INVALID, validity, "is not valid, and the haul was left out");
                haul.leaveOut();
            }
            if (!row.isFaulty() && (hauls.size() >= MAX_HAULS || hauls.putIfAbsent(key, haul) != null)) {
                row.refuse(
                        -1,
                        "repeats an earlier haul's gear and number, or is beyond the limit of "
                                + Words.count(MAX_HAULS, "haul"));
            }
        };
    }

    private CatchReader catchReader(IcesFile.Section section) {
        Function<Row, @Nullable Double> length = length(section);
        int count = section.column("count", "NumberAtLength");
        int factor = section.column("raising_factor", "SubsamplingFactor");
        int caught = section.column("catch_count of the category", "SpeciesCategoryNumber");
        int sampled = section.column("the subsample", "SubsampledNumber");
        int weight = section.column("raising_factor, where no number gives it", "SpeciesCategoryWeight");
        int sampleWeight = section.column("the subsample", "SubsampleWeight");
        int sex = section.column("part of the category", "SpeciesSex");
        int lengthType = section.column("length_standard", "LengthType");
        int dataType = section.column("kind of number", "DataType");
        int validity = section.column("validity", "SpeciesValidity");
        return (row, haul, species, category) -> {
            Double lengthMm = length.apply(row);
            Long number =
                    row.whole(lengthMm == null && row.text(sampled) != null ? sampled : count, LengthCells.MAX_COUNT);
            if (lengthMm != null && number == null && !row.isFaulty()) {
                row.refuse(count, "the row has a length, but no NumberAtLength");
            }
            if ("C".equalsIgnoreCase(row.text(dataType))) {
                row.refuse(dataType, "is C, so the numbers are for each hour, and not of krill measured");
            }
            if ("0".equals(row.text(validity))) {
                row.warn(
                        FileWarning.MARKED_INVALID,
                        validity,
                        "says that the catch of this species is not valid, and the haul was left out");
                haul.leaveOut();
            }
            Optional.ofNullable(row.name(lengthType))
                    .filter(any -> lengthTypes.size() < SpeciesChoice.MAX_SEEN)
                    .ifPresent(lengthTypes::add);
            Double stated = row.decimal(factor, value -> value >= 1 && value < 1e9, "a factor of 1 or more");
            Double inCategory = row.decimal(caught, value -> value >= 0 && value < 1e12, "a number, zero or more");
            haul.category(category)
                    .add(new IcesCategory.CatchRow(
                            lengthMm,
                            requireNonNullElse(number, 0L).intValue(),
                            stated == null && inCategory == null ? byWeight(row, weight, sampleWeight) : stated,
                            inCategory,
                            row.whole(sampled, HaulRows.MAX_KRILL),
                            requireNonNullElse(row.name(sex), "")));
        };
    }

    /** Both weights are in the row's one unit. */
    private static @Nullable Double byWeight(Row row, int weight, int sampleWeight) {
        Double whole = row.decimal(weight, value -> value >= 0 && value < 1e9, "a weight, zero or more");
        Double sampled = row.decimal(sampleWeight, value -> value >= 0, "a weight, zero or more");
        return whole == null || sampled == null || sampled < 1e-6 ? null : Math.max(1, whole / sampled);
    }

    private static CatchReader biologyReader(IcesFile.Section section) {
        Function<Row, @Nullable Double> length = length(section);
        int weight = section.column("mass_g", "IndividualWeight");
        int unit = section.column("unit of mass", "WeightUnit");
        int sex = section.column("sex", "IndividualSex");
        return (row, haul, species, category) -> {
            Double lengthMm = length.apply(row);
            Double mass = row.decimal(weight, value -> value > 0 && value < 1e9, "a mass above zero");
            String unitName = requireNonNullElse(row.text(unit), "gr").toLowerCase(Locale.ROOT);
            if (mass != null && !List.of("gr", "g", "kg").contains(unitName)) {
                row.refuse(unit, "is not a unit of mass. Expected gr or kg");
            }
            Double massG = mass == null || !unitName.equals("kg")
                    ? mass
                    : Double.valueOf(BigDecimal.valueOf(mass).movePointRight(3).doubleValue());
            if (lengthMm != null) {
                haul.categoryOrOnly(category, species)
                        .add(new Measurement(lengthMm, 1, row.parsed(sex, SexCodes::parse), massG));
            }
        };
    }

    private Consumer<Row> ofSpecies(IcesFile.Section section, SpeciesChoice species, CatchReader reader) {
        Function<Row, List<String>> link = link(section);
        int code = speciesColumn(section);
        int category = section.header()
                .take(
                        "category, raised by itself",
                        "CatchSpeciesCategory",
                        "SpeciesCategory",
                        "BiologySpeciesCategory");
        return row -> {
            IcesCatch haul = hauls.get(link.apply(row));
            if (haul == null) {
                row.refuse(-1, "belongs to a haul that the Haul table does not have");
            } else if (row.isOf(species, code, true)) {
                if (++rowsOfKrill > MAX_ROWS_OF_KRILL) {
                    row.refuse(
                            -1, "is beyond the limit of " + Words.count(MAX_ROWS_OF_KRILL, "row") + " of one species");
                    return;
                }
                String name = species.hasSeveral() ? requireNonNullElse(row.name(code), "") : "";
                reader.read(row, haul, name, name + "/" + requireNonNullElse(row.name(category), ""));
            }
        };
    }

    private static int speciesColumn(IcesFile.Section section) {
        return section.header().take("species", "CatchSpeciesCode", "SpeciesCode", "BiologySpeciesCode");
    }

    /** A row's survey and haul. A haul is named by its gear and number, as two gears may share a number. */
    private static Function<Row, List<String>> link(IcesFile.Section section) {
        int cruise = section.header().take("survey", "CruiseLocalID", "LocalID");
        int gear = section.header().take("haul", "HaulGear", "Gear");
        int number = section.header().take("haul", "HaulNumber", "Number");
        return row -> {
            String name = Stream.of(gear, number)
                    .map(row::name)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("-"));
            if (row.text(number) == null || Names.fault(name).isPresent()) {
                row.refuse(number, "the row needs a HaulNumber");
            }
            return List.of(section.survey(row, cruise), name);
        };
    }

    /** The codes mm and halfcm both hold millimetres. */
    private static Function<Row, @Nullable Double> length(IcesFile.Section section) {
        int code = section.column("unit of length", "LengthCode");
        int length = section.column("length_mm", "LengthClass");
        return row -> {
            Double value = row.amount(length, read -> read > 0 && read < 1e6, "a length above zero");
            String unit = requireNonNullElse(row.text(code), "mm").toLowerCase(Locale.ROOT);
            if (value != null && !List.of("mm", "halfcm", "cm").contains(unit)) {
                row.refuse(code, "is not a length code. Expected mm, halfcm or cm");
            } else if (value != null && !unit.equals("mm")) {
                row.warn(
                        HaulWarning.COARSE_LENGTHS,
                        code,
                        "these classes are wider than 1 mm. Each krill is taken to have its class's own length. For the middle of the class, a mapping can say {\"lengths\": {\"classMm\": "
                                + (unit.equals("cm") ? 10 : 5) + ", \"rounding\": \"down\"}}");
            }
            return value == null || !unit.equals("cm") ? value : Double.valueOf(MeasurementUnit.CM.toOurs(value));
        };
    }
}
