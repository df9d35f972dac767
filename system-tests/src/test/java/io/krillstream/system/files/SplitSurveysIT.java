package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.ledger.MergedFiles;
import io.krillstream.survey.Survey;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real surveys, sent as a file for each haul or transect: nothing is merged, renamed or asked about. */
@NeedsSharedData
@SecondLane
class SplitSurveysIT {
    @TempDir
    Path folder;

    /** The columns that tell the files apart come first, and then any that the files lack. */
    @ParameterizedTest
    @CsvSource({
        "amlr/hauls.csv, survey leg haul, ''",
        "amlr/hauls.csv, survey leg haul, date latitude longitude",
        "published-surveys/area48-2019/hauls.csv, haul, ''",
        "published-surveys/area48-2019/acoustic-synthetic.csv, transect, ''",
        "published-surveys/dy098/acoustic.csv, transect, ''",
        "published-surveys/dy098/acoustic.csv, time, ''",
        "south-georgia/acoustic.csv, survey transect, ''",
        "south-georgia/acoustic.csv, survey transect, latitude longitude",
        "south-georgia/acoustic.csv, survey transect, distance_nmi"
    })
    void partsGiveTheWhole(String name, String splitBy, String lacking) throws Exception {
        List<String> lines = Files.readAllLines(Path.of(Checkout.shared("data/" + name)));
        List<String> headings = List.of(lines.get(0).split(",", -1));
        List<String> kept = headings.stream()
                .filter(each -> !List.of(lacking.split(" ", -1)).contains(each))
                .toList();
        List<String> rows = lines.subList(1, lines.size());
        Collection<List<String>> parts = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> cells(row, headings, List.of(splitBy.split(" ", -1))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();

        MergedFiles merged = new MergedFiles();
        for (List<String> part : parts) {
            merged.add(read(part, headings, kept), ReadOptions.NONE);
        }

        assertThat(parts).hasSizeGreaterThan(1);
        assertThat(merged.warnings()).isEmpty();
        assertThat(Survey.group(merged.records().toList()))
                .isEqualTo(Survey.group(read(rows, headings, kept).records()));
    }

    private SurveyFile read(List<String> rows, List<String> headings, List<String> kept) throws Exception {
        Path file = Files.write(
                folder.resolve("part.csv"),
                Stream.concat(Stream.of(String.join(",", kept)), rows.stream().map(row -> cells(row, headings, kept)))
                        .toList());
        return SurveyFile.read(file, "part.csv", ReadOptions.NONE);
    }

    private static String cells(String row, List<String> headings, List<String> wanted) {
        String[] cells = row.split(",", -1);
        return wanted.stream().map(heading -> cells[headings.indexOf(heading)]).collect(Collectors.joining(","));
    }
}
