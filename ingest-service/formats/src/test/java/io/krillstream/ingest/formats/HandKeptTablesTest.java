package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated tables as people keep them, each beside the plain table that says the same. Rows end with "#". */
class HandKeptTablesTest {
    private static final String PLACE = "{'survey': 'S', 'stratum': 'A'}";

    private static SurveyFile read(String table, String options) throws Exception {
        return Samples.read(
                table.replace('#', '\n').getBytes(UTF_8), FileOption.applyAll(Samples.mapping(PLACE), options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            haul,length,Frequency (%)#1,40,40#1,42,60 | haul,length,proportion#1,40,40#1,42,60
            haul,length,count,volume_m3#,mm,ind/1000 m3,m3#1,40,10,9#1,42,5,9 | haul,volume_m3,lower_mm,upper_mm,class_density#1,9,39,41,10#1,9,41,43,5
            Length,S1,S2,All,%#30,1,2,3,10#32,4,5,9,30#34,9,9,18,60 | Length,S1,S2#30,1,2#32,4,5#34,9,9
            haul,30,32,34#1,1,2,3#2,4,5,7#Gesamt,5,7,10 | haul,30,32,34#1,1,2,3#2,4,5,7
            Crystal Sound krill and salp survey#haul,length#1,40 | haul,length#1,40
            stratum,area_km2#N,43#S,24#All strata,67 | stratum,area_km2#N,43#S,24
            haul,length,Males,Females#1,40,10,4#1,42,,30 | haul,length,count#1,40,14#1,42,30
            haul,length,Lat (°S),Lon (°W)#1,40,60.5,45.2 | haul,length,lat,lon#1,40,-60.5,-45.2
            haul,length,lat,lon#,mm,deg S,W#1,40,60.5,45.2 | haul,length,lat,lon#1,40,-60.5,-45.2
            haul,length,Lat,N/S,Lon,E/W#1,40,-60.5,S,45.2,W | haul,length,lat,lon#1,40,-60.5,-45.2
            haul,length,Lat deg,Lat min,Lon deg,Lon min#1,40,-60,30,45,15 | haul,length,lat,lon#1,40,-60.5,45.25
            haul,length,Sample weight (g),Catch weight (kg)#1,40,8,0.8 | haul,length,catch_count#1,40,100
            haul,length,No. caught#1,40,900 | haul,length,catch_count#1,40,900
            haul,length,sampled_fraction#1,40,1/4#2,40,50% | haul,length,catch_count#1,40,4#2,40,2
            haul,Length class (mm),count#1,20-24,10 | haul,length,count#1,22,10
            haul,Lower length (mm),Upper length (mm),count#1,40,42,10 | haul,length,count#1,41,10
            transect,interval,nasc#T,1,9.9e37#T,2,4 | transect,interval,nasc#T,1,NA#T,2,4
            transect,interval,NASC (m2/m2)#T,1,1e-6 | transect,interval,nasc#T,1,43.10144483
            """)
    void isReadAsItIs(String table, String plain) throws Exception {
        assertThat(read(table, "").records())
                .isNotEmpty()
                .isEqualTo(read(plain, "").records());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            haul,length,Volume (1000 m3)#1,40,2.5 | --column "volume_m3=Volume (1000 m3)" | haul,length,volume_m3#1,40,2500
            haul,length,N/1000m3#1,40,10#1,42,5 | --column "count=N/1000m3" | haul,lower_mm,upper_mm,class_density#1,39,41,10#1,41,43,5
            haul,length,Name#1,40,E. superba#1,22,T. macrura | --column species=Name | haul,length#1,40
            haul,length,Kind#1,40,routine#2,42,Target | --column trawl_type=Kind | haul,length,trawl_type#1,40,routine#2,42,target
            haul,length,count,n total#1,40,3,900 | --column "catch_count=n total" | haul,length,count,catch_count#1,40,3,900
            haul,length,M,F,J#1,40,1,2,4 | --column "count=M + F + J" | haul,length,count#1,40,7
            haul,length,Males,Females,Gravid#1,40,1,2,4 | --column "count=Males + Females + Gravid" | haul,length,count#1,40,7
            NASC at 38 kHz#transect,interval,nasc#T,1,5 | --frequency 38 | transect,interval,nasc,frequency_khz#T,1,5,38
            transect,interval,nasc,Channel#T,1,5,ES38 | --column frequency_khz=Channel | transect,interval,nasc,frequency_khz#T,1,5,38
            """)
    void isReadWithTheOptionThatItsRefusalGives(String table, String options, String plain) throws Exception {
        assertThat(Samples.refusal(table.replace('#', '\n'), PLACE)).hasMessageContaining(options);
        assertThat(read(table, options).records()).isEqualTo(read(plain, "").records());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Area (1000 km2) | 2500
            Area (10³ km²) | 2500
            Area (km2 x 1000) | 2500
            Area (million sq km) | 2500000
            Area within 1000 m (km2) | 2.5
            """)
    void multipleInAHeadingIsUsed(String heading, double areaKm2) throws Exception {
        Stratum stratum = (Stratum) read("stratum," + heading + "#A,2.5", "--column \"area_km2=" + heading + "\"")
                .records()
                .get(0);
        assertThat(stratum.areaKm2()).isEqualTo(areaKm2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            haul,L1,L2,L3#1,40,42,38#2,44,41,39 | --leg 1 | lengths of single krill
            Species: Thysanoessa macrura#haul,length#1,20 | --leg 1 | tells of another species
            Subsample: 1/4#haul,length#1,20 | --leg 1 | tells of subsampling
            haul,length,sampled_fraction (%)#1,40,0.25 | --leg 1 | none is above 1
            haul,length,Catch weight (kg),Sample weight (g)#1,40,5,0.5#1,42,5,0.6 | --leg 1 | may be subsampling
            Region_ID,Process_ID,NASC#1,1,2000 | --transect T --column interval=Region_ID | by regions by cells
            Process_ID,Interval,Layer,NASC,Layer_depth_min,Layer_depth_max#1,1,1,5,0,500 | --depth 15-100 | has no layer
            haul,length,SubFactor#1,40,4 | --leg 1 | SubFactor: may be subsampling
            haul,length,count,Raised number#1,40,4,80 | --leg 1 | Raised number: may be the number caught
            haul,length,V (litres)#1,40,4 | --column "volume_m3=V (litres)" | is in litres
            transect,interval,nasc,Krill fraction#T,1,5,0.2 | --leg 1 | Krill fraction: may be the part
            transect,interval,nasc,distance_nmi#T,1,5,1#T,2,5,2#T,3,5,3#T,4,5,4#T,5,5,5#T,6,5,6#T,7,5,7#T,8,5,8 | --leg 1 | as a ship's log does
            """)
    void isRefusedByItsCause(String table, String options, String cause) {
        assertThatThrownBy(() -> read(table, options))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void haulThatIsOnlyNearTheSumIsKept() throws Exception {
        assertThat(read("haul,30,32,34#North,1,2,3#South,4,5,7#West,5,7,11", "").records())
                .hasSize(3);
    }

    @Test
    void netsAtTwoDepthsAreNotPooledUnnoticed() throws Exception {
        assertThat(read("haul,Depth range,length#1,0-50,40#1,50-100,41", "")
                        .everyWarning()
                        .toString())
                .contains("Depth range varies within haul 1");
    }

    @Test
    void icesCategoryWithWeightsAloneIsRaisedByThem() throws Exception {
        Haul haul = (Haul) read("""
                Cruise,Header,CruiseLocalID
                Cruise,Record,C
                Haul,Header,CruiseLocalID,HaulGear,HaulNumber
                Haul,Record,C,PEL,1
                Catch,Header,CruiseLocalID,HaulGear,HaulNumber,CatchSpeciesCode,CatchSpeciesCategory,\
                CatchSpeciesCategoryWeight,CatchSubsampleWeight,CatchLengthClass,CatchNumberAtLength
                Catch,Record,C,PEL,1,236217,1,0.5,0.005,40,10
                Catch,Record,C,PEL,1,236217,2,0.02,0.01,50,10
                """, "").records().get(0);
        assertThat(haul.catchCount()).isEqualTo(1020);
    }

    @Test
    void sheetOfAnotherSpeciesIsNotPooled() throws Exception {
        byte[] workbook = Samples.xlsx(Stream.of("E. superba", "T. macrura")
                .map(name -> new TidyTable(name, List.of("haul", "length_mm"), List.of(List.of(name, 30))))
                .toList());

        assertThatThrownBy(() -> Samples.read(workbook, Samples.mapping(PLACE)))
                .hasMessageContaining("is named for another species");
        assertThat(Samples.read(workbook, Samples.mapping(PLACE.replace("}", ", 'sheet': 'E. superba'}")))
                        .records())
                .hasSize(1);
    }

    @Test
    void stoxBottomChannelsAreNotCountedTwice() throws Exception {
        AcousticInterval interval = (AcousticInterval) read("""
                EDSU,Channel,AcousticCategory,NASC,ChannelReferenceType,EffectiveLogDistance,DateTime
                E1,1,KRI,10,P,1,2019-01-07T09:06:00Z
                E1,B1,KRI,4,B,1,2019-01-07T09:06:00Z
                """, "").records().get(0);
        assertThat(interval.nasc()).isEqualTo(10);
    }

    @Test
    void degreesLabelledAsMetresAreRefused() {
        assertThatThrownBy(() -> read(
                        "{\"type\": \"Polygon\", \"coordinates\": [[[-60,-60],[-50,-60],[-50,-62],[-60,-60]]]}",
                        "--crs EPSG:6932"))
                .hasMessageContaining("seem to be in degrees or kilometres");
    }
}
