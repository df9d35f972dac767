package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with one row or more for each haul. */
final class HaulReader implements RowReader {
    private static final Pattern CATCH_WEIGHT = Pattern.compile(
            "(total|krill)*catch(fraction)?(wet)?((weight|mass|wt)(k?g|t)?|k?g|t)|(total|krill)+(weight|mass|wt)?kg");

    private final Header header;
    private final ReadContext context;
    private final SpeciesChoice species;
    private final KrillCells krill;
    private final MergedHauls merged;
    private final boolean darwinCore;
    private final int catchWeight;
    /** Under each name, a haul for each stratum that has it. That of the latest row comes last. */
    private final Map<List<String>, List<HaulRows>> hauls = new LinkedHashMap<>();

    private final List<Runnable> namesakes = new ArrayList<>();

    HaulReader(Header header, ReadContext context, SpeciesChoice species, KrillCells krill) {
        this.header = header;
        this.context = context;
        this.species = species;
        this.krill = krill;
        this.merged = new MergedHauls(header);
        this.darwinCore = header.isDarwinCore();
        this.catchWeight = header.indexMatching(CATCH_WEIGHT);
    }

    @Override
    public void add(Row row) {
        String survey = row.requiredName(Column.SURVEY);
        String leg = row.name(Column.LEG);
        String name = haulName(row);
        if (row.isFaulty()) {
            return;
        }
        HaulRows haul = haulOf(row, survey, leg, name);
        haul.describe(row);
        // A haul that caught only other species is an empty haul.
        if (row.isOf(
                species,
                header.indexOf(Column.SPECIES),
                header.form() != TableForm.LONG || row.text(Column.LENGTH_MM) != null)) {
            merged.add(haul, row);
            haul.describeCatch(row);
            krill.read(row, haul);
            if (!requireNonNullElse(row.text(catchWeight), "0").matches("[0.,]+")) {
                haul.weighed(row.at(
                        catchWeight,
                        "is above zero, but haul " + name
                                + " has no krill counted or measured, and is not empty. Give its catch_count, or exclude it in a mapping. If the weight is not of krill, pass --ignore "
                                + Findings.quoted(header.heading(catchWeight))));
            }
        }
        if (row.isFaulty()) {
            haul.spoil();
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        merged.warn(context.findings());
        List<Haul> records = new ArrayList<>();
        boolean assumesMm = header.form() == TableForm.LONG
                && header.unit(Column.LENGTH_MM) != MeasurementUnit.CM
                && context.options().lengthUnit() == null;
        namesakes.forEach(Runnable::run);
        for (HaulRows rows : hauls.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(HaulRows::firstRow))
                .toList()) {
            if (assumesMm) {
                rows.refuseCentimetres(header.headingOf(Column.LENGTH_MM), context.findings());
            }
            rows.finish(context).ifPresent(records::add);
        }
        return List.copyOf(SummedHauls.leftOutOf(records, context.findings()));
    }

    /** A row that states no stratum belongs to the last haul with its name. */
    private HaulRows haulOf(Row row, String survey, @Nullable String leg, String name) {
        String stratum = row.name(Column.STRATUM);
        List<HaulRows> named =
                hauls.computeIfAbsent(List.of(survey, requireNonNullElse(leg, ""), name), key -> new ArrayList<>(1));
        for (int i = named.size() - 1; i >= 0; i--) {
            HaulRows haul = named.get(i);
            if (stratum == null || haul.stratum() == null || stratum.equals(haul.stratum())) {
                named.add(named.remove(i));
                return haul;
            }
        }
        HaulRows haul = new HaulRows(survey, leg, name, row);
        if (stratum != null && !named.isEmpty()) {
            HaulRows other = named.get(0);
            Problem ifASlip = other.disagreementOf(row, stratum);
            // The evidence is in only when all the rows are.
            namesakes.add(() -> context.namesakes()
                    .add(
                            survey,
                            new Sample(leg, name, null, stratum),
                            requireNonNull(other.stratum()),
                            haul.evidence(other, header.form() != TableForm.LONG),
                            ifASlip));
        }
        named.add(haul);
        return haul;
    }

    /** A key has no stratum, so each stratum's pooled sample needs a name of its own. So does each length standard. */
    private String haulName(Row row) {
        String name = header.has(Column.HAUL) || header.standIn(Column.HAUL) != null
                ? row.requiredName(Column.HAUL)
                : "pooled " + requireNonNullElse(row.name(Column.STRATUM), "");
        String standard = darwinCore ? row.requiredName(Column.LENGTH_STANDARD) : "";
        if (!standard.isEmpty() && !Column.bare(standard).contains("total")) {
            name += " " + standard;
        }
        return name.substring(0, Math.min(name.length(), Names.MAX_LENGTH)).strip();
    }
}
