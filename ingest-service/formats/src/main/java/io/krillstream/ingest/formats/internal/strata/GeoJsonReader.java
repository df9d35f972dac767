package io.krillstream.ingest.formats.internal.strata;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.columns.Vocabulary;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Boundary;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads strata from the polygons of a GeoJSON file. Features with one name make up one stratum. */
final class GeoJsonReader {
    private static final int MAX_CHECKED_FOR_CROSSING = 200;

    private record Name(String survey, String stratum) {}

    private record Plan(
            @Nullable Integer transects, @Nullable Double nmi) {
        static final Plan NONE = new Plan(null, null);

        static Plan of(GeoJsonFeatures.Feature feature) {
            Double transects = positive(feature, Column.PLANNED_TRANSECTS.label());
            Require.that(
                    transects == null || transects == transects.intValue(),
                    "needs a whole number of planned_transects");
            return new Plan(
                    transects == null ? null : transects.intValue(), positive(feature, Column.PLANNED_NMI.label()));
        }
    }

    private final ReadContext context;
    private final Findings findings;
    private final FeatureNames names;
    private final Map<Name, List<List<List<Position>>>> strata = new LinkedHashMap<>();
    private final Map<Name, Plan> plans = new HashMap<>();
    private final Map<Name, Double> fullAreasKm2 = new HashMap<>();
    private final Map<String, String> understood = new LinkedHashMap<>();

    GeoJsonReader(ReadContext context) {
        this.context = context;
        this.findings = context.findings();
        this.names = new FeatureNames(context.options(), new Vocabulary(context.options()));
    }

    TableSummary read(TextFile text) throws IOException, RefusedFileException {
        GeoJsonFeatures file = GeoJsonFeatures.read(text, findings);
        findings.draft().table(() -> understood, Map.of());
        String crs = file.crs == null ? context.options().crs() : file.crs;
        ChartProjection projection = ChartProjection.named(crs)
                .orElseThrow(() -> findings.stop("is in the coordinate system " + Findings.shown(String.valueOf(crs))
                        + ". Export it in degrees (WGS 84), or in EPSG:6932, 3031 or 3976"));
        strata(file.features, projection).forEach(context.records());
        return new TableSummary(findings.sheet(), TableKind.STRATA, "GeoJSON", understood);
    }

    List<SurveyRecord> strata(List<GeoJsonFeatures.Feature> features, ChartProjection projection) {
        checkNames(features);
        for (int i = 0; i < features.size(); i++) {
            try {
                add(features.get(i), i + 1, projection);
            } catch (IllegalArgumentException e) {
                findings.problem("feature " + (i + 1) + " " + e.getMessage());
            }
            features.get(i).polygons.clear();
        }
        return strata.keySet().stream()
                .<SurveyRecord>flatMap(name -> stratum(name).stream())
                .toList();
    }

    /** One name for features that a property tells apart would merge them. */
    private void checkNames(List<GeoJsonFeatures.Feature> features) {
        if (context.options().survey() == null
                && features.stream()
                        .anyMatch(feature ->
                                names.property(feature, Column.SURVEY).isEmpty())) {
            findings.problem("needs a name in a property survey. Add it, or pass --survey");
        }
        List<GeoJsonFeatures.Feature> unnamed = features.stream()
                .filter(feature -> names.property(feature, Column.STRATUM).isEmpty())
                .toList();
        if (unnamed.isEmpty()) {
            return;
        }
        List<String> candidates = names.candidates(unnamed);
        if (!candidates.isEmpty()) {
            findings.problem("has no property stratum, and its features differ in "
                    + Words.some(candidates.stream().map(Findings::shown).toList())
                    + ". Choose their name as in --column " + Findings.quoted("stratum=" + candidates.get(0))
                    + ". To make one stratum of them all, pass --stratum, and --ignore for each of those");
        } else if (context.options().stratum() == null) {
            findings.problem("needs a name in a property stratum. Add it"
                    + (unnamed.size() == 1
                            ? ", or pass --stratum"
                            : ". To make one stratum of all its features, pass --stratum"));
        }
    }

    private void add(GeoJsonFeatures.Feature feature, int number, ChartProjection projection) {
        Stream.of(Column.SURVEY, Column.STRATUM)
                .forEach(column -> names.property(feature, column)
                        .ifPresent(key -> understood.put(Findings.shown(key), column.label())));
        // A name that is missing has been asked for.
        String survey = spelt(feature, Column.SURVEY, "");
        Name name = new Name(survey, spelt(feature, Column.STRATUM, survey));
        Require.that(
                feature.depth == Map.of("Polygon", 3, "MultiPolygon", 4).getOrDefault(feature.type, -1),
                "is not a Polygon or a MultiPolygon");
        Plan plan = Plan.of(feature);
        if (!plan.equals(Plan.NONE)) {
            Require.that(
                    plans.computeIfAbsent(name, any -> plan).equals(plan),
                    "disagrees with an earlier one about the planned effort of " + name.stratum());
        }
        Optional.ofNullable(positive(feature, GeoJsonFormat.FULL_AREA))
                .ifPresent(areaKm2 -> fullAreasKm2.put(name, areaKm2));
        List<List<List<Position>>> polygons = feature.polygons.stream()
                .map(rings -> rings.stream()
                        .map(ring -> projection.positions(closed(ring, number)))
                        .toList())
                .toList();
        strata.computeIfAbsent(name, any -> new ArrayList<>()).addAll(polygons);
    }

    private String spelt(GeoJsonFeatures.Feature feature, Column column, String survey) {
        return context.spellings()
                .of(column.label(), survey, requireNonNullElse(names.name(feature, column), "unnamed"));
    }

    private double[] closed(double[] ring, int number) {
        Require.that(ring.length >= 6, "has a ring of fewer than three corners");
        if (Math.abs(ring[1] - ring[ring.length - 1]) < 1e-8
                && Math.abs(Math.IEEEremainder(ring[0] - ring[ring.length - 2], 360)) < 1e-8) {
            Require.that(ring.length >= 8, "has a ring of fewer than three corners");
            return ring;
        }
        findings.note(
                FileWarning.OPEN_RING,
                "feature " + number
                        + " has a ring that does not end where it starts. It was closed with a straight edge");
        return DoubleStream.concat(Arrays.stream(ring), DoubleStream.of(ring[0], ring[1]))
                .toArray();
    }

    private Optional<Stratum> stratum(Name name) {
        Boundary full = new Boundary(requireNonNull(strata.get(name)));
        double areaKm2 = full.areaKm2();
        Optional<Outline> outline = areaKm2 > 1e-6 ? Outline.of(full) : Optional.empty();
        if (outline.isEmpty()) {
            findings.problem("stratum " + name.stratum()
                    + (areaKm2 > 1e-6
                            ? " cannot be drawn with " + Words.count(Outline.MAX_POINTS, "point") + ". Simplify it"
                            : " has no area"));
            return Optional.empty();
        }
        if (strata.size() <= MAX_CHECKED_FOR_CROSSING
                && SelfCrossing.isIn(outline.get().boundary())) {
            findings.problem("the outline of " + name.stratum()
                    + " crosses or repeats itself, so its area is wrong. Check the order of its points");
        }
        if (outline.get().toleranceM() > 0) {
            findings.note(
                    FileWarning.OUTLINE_SIMPLIFIED,
                    "stratum " + name.stratum()
                            + " has the area of its full outline. For placing hauls and intervals it keeps one of "
                            + Words.count(Outline.MAX_POINTS, "point") + " or fewer, within "
                            + Words.plain(outline.get().toleranceM()) + " m of that");
        }
        // An outline that has been redrawn since it was exported no longer has that area.
        double keptKm2 = fullAreasKm2.getOrDefault(name, areaKm2);
        Plan plan = plans.getOrDefault(name, Plan.NONE);
        return Optional.of(new Stratum(
                name.survey(),
                name.stratum(),
                Math.abs(keptKm2 / areaKm2 - 1) < 0.01 ? keptKm2 : areaKm2,
                outline.get().boundary(),
                plan.transects(),
                plan.nmi()));
    }

    private static @Nullable Double positive(GeoJsonFeatures.Feature feature, String property) {
        String text = feature.properties.get(property);
        if (text == null) {
            return null;
        }
        Require.that(
                text.matches("\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?") && Double.parseDouble(text) > 0,
                "needs a number above zero in " + property);
        return Double.valueOf(text);
    }
}
