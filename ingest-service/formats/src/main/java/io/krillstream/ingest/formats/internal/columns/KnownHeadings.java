package io.krillstream.ingest.formats.internal.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that people and programs give our columns. Each is written without case, spacing and punctuation. */
public final class KnownHeadings {
    private static final Map<String, List<HeadingMatch>> BY_NAME = new HashMap<>();
    private static final Map<String, HeadingMatch> OURS = new HashMap<>();

    static {
        Arrays.stream(Column.values()).forEach(KnownHeadings::own);
        synonyms(Column.SURVEY, "cruise surveyid cruiseid surveyname cruisename");
        guesses(
                Column.SURVEY,
                null,
                "cruiselocalid cruiseno cruisenumber cruisecode studyname campaign expedition voyage seasonname season");
        synonyms(Column.STRATUM, "strata");
        guesses(Column.STRATUM, null, "stratumname stratumid");
        guesses(
                Column.STRATUM,
                TableKind.STRATA,
                "garname managementunit polygonname name subarea region zone mu area");
        synonyms(Column.LATITUDE, "lat latitudedeg latdeg");
        guesses(
                Column.LATITUDE,
                null,
                "latdegs latitudedegs latsouth latitudesouth decimallatitude latitudedd latdd startlatitude latitudestart startlat latstart");
        synonyms(Column.LONGITUDE, "lon long longitudedeg londeg");
        guesses(
                Column.LONGITUDE,
                null,
                "lonw longw longitudew londegw longitudedegw lonwest longitudewest decimallongitude longitudedd londd startlongitude longitudestart startlon lonstart lng");
        synonyms(
                Column.HAUL,
                "station tow haulid haulno haulnum haulnumber stationid stationno towid towno townum townumber cruisetow cast");
        // From the widest to the narrowest, which is the order in which several of them name a haul.
        guesses(
                Column.HAUL,
                TableKind.HAULS,
                "stationnumber stationnum stationname stn opid event eventid eventno eventnumber trawl trawlid trawlno trawlnum trawlnumber"
                        + " set setno setnumber net netid netno netnumber sample sampleid sampleno samplenumber dietscatid scatid scat");
        guesses(
                Column.DATE,
                TableKind.HAULS,
                "dateutc hauldate sampledate collectiondate samplecollectiondate eventdate startdate datetime datetimeutc timestamp");
        guesses(Column.DATE, TableKind.ACOUSTICS, "dateutc");
        synonyms(
                Column.SPECIES,
                "speciescode speciesname speciesid speciescategory taxon taxoncode scientificname aphiaid acousticcategory sacategory");
        guesses(Column.SPECIES, null, "taxonname taxa commonname latinname spp sp");
        synonyms(Column.UNIT, "units lengthunit lengthunits areaunit lengthcode");
        measures(Column.VOLUME_M3, "volumefiltered filteredvolume vol", "volfiltered volumeswept sweptvolume");
        guesses(Column.CATCH_COUNT, null, "catchnumber catchn numbercaught nocaught totalcaught ncaught");
        synonyms(Column.GEAR, "geartype gearname gearcode nettype");
        synonyms(Column.MESH_MM, "meshsizemm netmeshmm codendmeshmm");
        synonyms(Column.RAISING_FACTOR, "subsamplingfactor subsamplefactor");
        synonyms(Column.SAMPLED_FRACTION, "fractionsampled fractionmeasured subsamplefraction samplefraction");
        measures(
                Column.LENGTH_MM,
                "midpoint tl totallength",
                "krilllength bodylength len klen at lengthat atlength standardlength sl size lengthclass sizeclass lengthbin lengthgroup krillsize");
        measures(Column.CARAPACE_MM, "carapacelength", "rcl cl");
        synonyms(Column.LOWER_MM, "lowerbin loweredge loweredgemm");
        synonyms(Column.COUNT, "n number frequency freq");
        guesses(Column.COUNT, null, "counts numberatlength numberofkrill nkrill individuals numberofindividuals");
        measures(Column.MASS_G, "weight wetmass wetweight", "krillweight");
        synonyms(Column.MATURITY, "maturitystage");
        synonyms(
                Column.LENGTH_STANDARD,
                "lengthtype lengthmethod lengthmeasure lengthmeasurement lengthmeasurementtype");
        guesses(Column.TRANSECT, null, "transectid transectname transectno transectnum transectnumber");
        synonyms(Column.TIME, "datetime timestamp");
        guesses(Column.TIME, null, "timeutc datetimeutc");
        measures(Column.DISTANCE_NMI, "", "");
        measures(Column.NASC, "", "sa");
        guesses(Column.NASC, null, "sa");
        measures(Column.DENSITY_G_M2, "", "krilldensity biomassdensity");
        measures(Column.FREQUENCY_KHZ, "freq", "");
        synonyms(Column.FREQUENCY_KHZ, "khz");
        measures(Column.AREA_KM2, "", "marinearea stratumarea surfacearea surface");
        synonyms(Column.DEPTH_M, "depth");
        synonyms(Column.POTENTIAL_DENSITY, "sigmatheta");
        synonyms(Column.CHLOROPHYLL, "chl chla chlorophylla");
        words("r r1 r2 recruitment")
                .forEach(name -> add(
                        name, new HeadingMatch(Column.PROPORTION, HeadingMatch.SYNONYM, null, TableKind.RECRUITMENT)));
        guesses(
                Column.PROPORTION,
                TableKind.HAULS,
                "proportions prop percent percentage pct relativefrequency relfreq");
        synonyms(Column.STANDARD_ERROR, "se stderror stderr");
        // Darwin Core's names.
        synonyms(Column.LENGTH_MM, "measurementvalue assertionvaluenumeric");
        guesses(Column.LENGTH_MM, null, "assertionvalue");
        guesses(Column.LENGTH_STANDARD, null, "measurementtype assertiontype");
        synonyms(Column.UNIT, "measurementunit assertionunit");
        // StoX's names, whose units it fixes.
        add(
                "individualtotallength",
                new HeadingMatch(Column.LENGTH_MM, HeadingMatch.SYNONYM, MeasurementUnit.CM, TableKind.HAULS));
        add("individualroundweight", new HeadingMatch(Column.MASS_G, HeadingMatch.SYNONYM, MeasurementUnit.G, null));
        synonyms(Column.SEX, "individualsex");
    }

    private KnownHeadings() {}

    /** What a heading may stand for, whatever its case, spacing and punctuation. */
    public static List<HeadingMatch> meanings(String heading) {
        return BY_NAME.getOrDefault(Column.bare(heading), List.of());
    }

    /** The column that a key of a mapping names. It may carry any unit of its quantity, or none. */
    public static Optional<HeadingMatch> ours(String key) {
        return meanings(key).stream()
                .filter(meaning -> !meaning.isGuess())
                .findFirst()
                .or(() -> Optional.ofNullable(OURS.get(Column.bare(key))));
    }

    private static void own(Column column) {
        MeasurementUnit unit = column.unit();
        add(Column.bare(column.label()), new HeadingMatch(column, HeadingMatch.OWN, unit, null));
        if (unit != null) {
            Stream.concat(Stream.<@Nullable MeasurementUnit>of((MeasurementUnit) null), unit.allAlike())
                    .forEach(other -> OURS.put(
                            Column.bare(column.labelIn(other)),
                            new HeadingMatch(column, HeadingMatch.OWN, other, null)));
        }
    }

    private static void synonyms(Column column, String names) {
        words(names).forEach(name -> add(name, new HeadingMatch(column, HeadingMatch.SYNONYM, null, null)));
    }

    /** The likeliest comes first. */
    private static void guesses(Column column, @Nullable TableKind onlyIn, String names) {
        List<String> all = words(names);
        all.forEach(name ->
                add(name, new HeadingMatch(column, HeadingMatch.BEST_GUESS - 1 - all.indexOf(name), null, onlyIn)));
    }

    /** Names that a unit may follow. */
    private static void measures(Column column, String synonyms, String guesses) {
        MeasurementUnit ours = requireNonNull(column.unit());
        // A bare "weight" or "volume" may be that of the catch, and a bare "distance" the ship's log.
        boolean plainAlone = List.of(MeasurementUnit.MM, MeasurementUnit.KHZ).contains(ours);
        List<String> sure = words(Column.bare(column.labelIn(null)) + " " + synonyms);
        List<String> all = Stream.concat(sure.stream(), words(guesses).stream()).toList();
        for (String stem : all) {
            int asGuess = HeadingMatch.BEST_GUESS - 1 - all.indexOf(stem);
            int rank = sure.contains(stem) ? HeadingMatch.SYNONYM : asGuess;
            if (plainAlone || ours == MeasurementUnit.KM2) {
                add(stem, new HeadingMatch(column, plainAlone ? rank : asGuess - all.size(), null, null));
            }
            // Kilograms are those of a catch.
            ours.allAlike()
                    .filter(unit -> unit != MeasurementUnit.KG)
                    .forEach(unit -> unit.names()
                            .forEach(name -> add(
                                    stem + name,
                                    new HeadingMatch(
                                            column, plainAlone || unit == ours ? rank : asGuess, unit, null))));
        }
    }

    private static void add(String name, HeadingMatch meaning) {
        List<HeadingMatch> meanings = BY_NAME.computeIfAbsent(name, any -> new ArrayList<>());
        if (meanings.stream()
                .noneMatch(earlier -> earlier.column() == meaning.column() && earlier.onlyIn() == meaning.onlyIn())) {
            meanings.add(meaning);
        }
    }

    private static List<String> words(String names) {
        return names.isBlank() ? List.of() : List.of(names.strip().split(" "));
    }
}
