package io.krillstream.ingest.formats.internal;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a file holds, in words, with the sums by which a user can check the reading. */
public final class FileContents {
    private static final int STRATA_LISTED = 30;
    private static final int MAX_COUNTED = 100_000;

    private final DoubleSummaryStatistics nasc = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics densities = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics distancesNmi = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics areasKm2 = new DoubleSummaryStatistics();
    private final Set<String> transects = new HashSet<>();
    private final Set<Double> frequenciesKhz = new TreeSet<>();
    private final List<String> strata = new ArrayList<>();
    private boolean raised;
    private double caught;
    private double krill;
    private double summedMm;

    private FileContents() {}

    public static List<String> lines(SurveyFile file) {
        FileContents contents = new FileContents();
        file.stream().forEach(contents::add);
        return Stream.concat(Stream.of("Holds " + String.join(", ", held(file))), contents.totals().stream())
                .toList();
    }

    private static List<String> held(SurveyFile file) {
        RecordCounts counts = file.counts();
        List<String> held = new ArrayList<>(
                List.of(Words.count(file.surveys().size(), "survey") + " (" + Words.some(file.surveys()) + ")"));
        if (counts.hauls() > 0) {
            held.add(Words.count(counts.hauls(), "haul") + " (" + counts.emptyHauls() + " empty)");
            held.add(
                    counts.krill() == 0 && counts.emptyHauls() < counts.hauls()
                            ? "densities in place of measured krill"
                            : Words.count(counts.krill(), "krill", "krill"));
        }
        if (counts.intervals() > 0) {
            held.add(Words.count(counts.intervals(), "interval"));
        }
        if (counts.others() > 0) {
            held.add(
                    file.table() == TableKind.STRATA && file.parts().size() == 1
                            ? Words.count(counts.others(), "stratum", "strata")
                            : Words.count(counts.others(), "other record"));
        }
        return held;
    }

    private void add(SurveyRecord record) {
        if (record instanceof Haul haul) {
            raised |= haul.catchCount() != null;
            caught += requireNonNullElse(haul.catchCount(), (double) haul.measured());
            haul.measurements().forEach(some -> addLength(some.lengthMm(), some.count()));
            haul.densities().forEach(some -> addLength((some.lowerMm() + some.upperMm()) / 2, some.density()));
        } else if (record instanceof AcousticInterval interval) {
            Optional.ofNullable(interval.nasc()).ifPresent(nasc::accept);
            Optional.ofNullable(interval.densityGm2()).ifPresent(densities::accept);
            Optional.ofNullable(interval.distanceNmi()).ifPresent(distancesNmi::accept);
            if (transects.size() + frequenciesKhz.size() < MAX_COUNTED) {
                Optional.ofNullable(interval.frequencyKhz()).ifPresent(frequenciesKhz::add);
                transects.add(Names.key(interval.survey(), interval.leg(), interval.transect()));
            }
        } else if (record instanceof Stratum stratum) {
            areasKm2.accept(stratum.areaKm2());
            if (strata.size() < STRATA_LISTED) {
                strata.add(stratum.stratum() + ": " + Words.rounded(stratum.areaKm2(), 7) + " km2");
            }
        }
    }

    private List<String> totals() {
        List<String> lines = new ArrayList<>(strata);
        if (areasKm2.getCount() > 1) {
            lines.add("In all: " + Words.rounded(areasKm2.getSum(), 7) + " km2");
        }
        if (krill > 0) {
            lines.add("Mean length " + Words.rounded(summedMm / krill, 4) + " mm"
                    + (raised ? ", " + Words.count(Math.round(caught), "caught", "caught") : ""));
        }
        if (!transects.isEmpty()) {
            lines.add((transects.size() + frequenciesKhz.size() < MAX_COUNTED ? "" : "At least ")
                    + Words.count(transects.size(), "transect")
                    + (distancesNmi.getCount() == 0
                            ? ""
                            : ", " + Words.rounded(distancesNmi.getSum(), 4) + " nmi stated")
                    + (nasc.getCount() == 0
                            ? ""
                            : ", NASC sum " + Words.rounded(nasc.getSum(), 8) + " and mean "
                                    + Words.rounded(nasc.getAverage(), 4)
                                    + (frequenciesKhz.isEmpty()
                                            ? ", frequency not stated"
                                            : ", at " + Frequencies.inWords(frequenciesKhz)))
                    + (densities.getCount() == 0
                            ? ""
                            : ", mean density " + Words.rounded(densities.getAverage(), 4) + " g/m2"));
        }
        return lines;
    }

    private void addLength(double lengthMm, double weight) {
        krill += weight;
        summedMm += weight * lengthMm;
    }
}
