package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that changes what the numbers mean is used, or the file is refused by its name. */
class MeaningTest {
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'}";

    private static List<SurveyRecord> read(String table, String options) throws Exception {
        return Samples.read(
                        table.replace('/', '\n').getBytes(UTF_8), FileOption.applyAll(Samples.mapping(PLACE), options))
                .records();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  haul,length_mm,Prey species/1,30,KRI/1,20,KRM       | --column "species=Prey species"  | haul,length_mm/1,30
  haul,length_mm,taxon/1,30,a/2,20,b                  | --species b                      | haul,length_mm/1,/2,20
  haul,length_mm,Split/1,30,0.25                      | --column sampled_fraction=Split  | haul,length_mm,catch_count/1,30,4
  haul,length_mm,Catch/1,30,80                        | --column catch_count=Catch       | haul,length_mm,catch_count/1,30,80
  haul,length_mm,Antall/1,30,7/1,31,2                 | --column count=Antall            | haul,length_mm,count/1,30,7/1,31,2
  haul,length_mm,Antall/1,30,7/1,31,2                 | --ignore Antall                  | haul,length_mm/1,30/1,31
  haul,carapace_mm/1,10                               | --carapace 2,3                   | haul,length_mm/1,32
  haul,length/1,3.5                                   | --length-unit cm                 | haul,length_mm/1,35
  Station,Net,volume_m3,length_mm/1,a,5,30/1,b,6,31   | --column "haul=Station + Net"    | haul,volume_m3,length_mm/1-a,5,30/1-b,6,31
  transect,interval,frequency,nasc/T,1,38,5/T,1,120,9 | --frequency 38                   | transect,interval,frequency_khz,nasc/T,1,38,5
  transect,interval,Transducer kHz,nasc/T,1,38,5      | --column "frequency_khz=Transducer kHz" | transect,interval,NASC_38/T,1,5
  stratum,area/A,10                                   | --area-unit nmi2                 | stratum,area_km2/A,34.29904
  """)
    void adviceWorksWhenItIsFollowed(String table, String options, String plain) throws Exception {
        assertThat(Samples.refusal(table.replace('/', '\n'), PLACE)).hasMessageContaining(options.split(" ")[0]);
        assertThat(read(table, options)).isEqualTo(read(plain, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  haul,length,unit/1,3.5,cm/1,40,mm                       | haul,length_mm/1,35/1,40
  haul,length_mm,raising_factor/1,30,4/1,31,4             | haul,length_mm,catch_count/1,30,8/1,31,8
  trip,haul,length_mm/A,1,30/Total,1,30                   | haul,length_mm/1,30
  haul,length_mm,count/,-,-/1,30,1 200                    | haul,length_mm,count/1,30,1200
  haul;volume_m3;length_mm/1;1.234,5;30                   | haul,volume_m3,length_mm/1,1234.5,30
  haul,length_mm,weight_mg/1,40,500                       | haul,length_mm,mass_g/1,40,0.5
  haul,species,30,31,32/1,KRI,1,0,2/1,SPX,9,9,9           | haul,length_mm,count/1,30,1/1,32,2
  haul,lat,lon,length_mm/1,60°30'S,55 15 W,30             | haul,lat,lon,length_mm/1,-60.5,-55.25,30
  transect,interval,species,nasc/T,1,KRI,5/T,1,SPX,9/T,2,SPX,3 | transect,interval,nasc/T,1,5/T,2,0
  transect,interval,distance_m,nasc/T,1,926,5             | transect,interval,distance_nmi,nasc/T,1,0.5,5
  transect,interval,frequency,nasc/T,1,38000,5            | transect,interval,frequency_khz,nasc/T,1,38,5
  """)
    void whatIsPlainIsUsed(String table, String plain) throws Exception {
        assertThat(read(table, "")).isEqualTo(read(plain, ""));
    }

    @ParameterizedTest
    @CsvSource({"penguin stomach", "Scat", "diet sample", "Gentoo"})
    void unusedColumnThatNamesADietIsRefused(String source) throws Exception {
        String table = "haul,length_mm,source\n1,30,net\n2,50," + source + "\n";
        assertThat(Samples.refusal(table, PLACE)).hasMessageContaining("--column trawl_type=source");
        assertThat(read(table, "--ignore source")).hasSize(2);
    }

    @Test
    void partsOfACatchKeepTheirOwnFactors() throws Exception {
        Haul haul = (Haul) read("haul,length_mm,count,raising_factor/1,25,10,50/1,50,10,2", "")
                .get(0);
        assertThat(haul.catchCount()).isEqualTo(520);
        assertThat(haul.measurements()).extracting(Measurement::raisedCount).containsExactly(500.0, 20.0);
    }

    @Test
    void everyFlagInAMessageIsAnOption() throws IOException {
        Set<String> flags = new TreeSet<>();
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                Pattern.compile("(?<![\\w-])--([a-z][a-z-]+)")
                        .matcher(Files.readString(source))
                        .results()
                        .forEach(found -> flags.add(found.group(1)));
            }
        }
        assertThat(flags)
                .hasSizeGreaterThan(20)
                .allMatch(flag -> FileOption.named(flag).isPresent());
    }

    @Test
    void mappingWithEveryKeyOfTheFirstReleaseMeansWhatItDid() throws Exception {
        String mapping = """
   {"survey": "S", "stratum": "A", "leg": "1", "transect": "T", "lengthUnit": "cm", "dateOrder": "mdy", "decimalMark": ",",
    "columns": {"haul": "Netz", "length_mm": "L"}, "ignore": ["Note"], "exclude": [{"column": "Netz", "value": "x"}],
    "excludeRows": [4], "wide": {"emptyIsZero": false}, "depthM": {"min": 15, "max": 250}, "fillGaps": true,
    "species": "KRI", "skipOutside": true}""";
        assertThat(Samples.read("Netz;date;L;count;Note\n7;01/02/2025;3,5;1.200;a\nx;;1;1;\n8;;4;1;\n", mapping)
                        .records())
                .containsExactly(new Haul(
                        "S",
                        "A",
                        "1",
                        "7",
                        LocalDate.of(2025, 1, 2),
                        null,
                        null,
                        null,
                        TrawlType.ROUTINE,
                        List.of(Measurement.of(35, 1200))));
    }
}
