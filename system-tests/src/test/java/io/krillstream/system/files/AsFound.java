package io.krillstream.system.files;

import io.krillstream.system.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A real file as its owner saved it.
 *
 * @param options what it needs: a line of options, or a mapping
 * @param shown what {@code krill check} must say, separated by bars
 */
record AsFound(String name, String options, String shown) {
    private static final String PLACE = "--survey S --stratum A";

    static List<AsFound> all() {
        return List.of(
                new AsFound("IndividualsData.txt", "", "2 hauls|569 krill"),
                new AsFound(
                        "WriteICESBioticData.csv", "--species 126417 --stratum A", "48 hauls|1,149 krill|8,457 caught"),
                new AsFound("WriteICESAcousticData.csv", "--species UNK --stratum A", "NASC sum 162.652|at 38 kHz"),
                new AsFound(
                        "Acoustic_45CE2019WESPAS_2019-07-11T13.08.28.247.xml",
                        "--species HER --stratum A --transect T",
                        "2,523 intervals|NASC sum 16271.669"),
                new AsFound("ICES_Acoustic_1.xml", "--species ET1 --stratum A", "2 intervals|NASC sum 20.3"),
                new AsFound("ICES_Acoustic_1.zip", "--species ET1 --stratum A", "2 intervals|NASC sum 20.3"),
                new AsFound("ICES_Biotic_1.xml", "--species 126417", "1 haul|4 krill|7,000 caught"),
                new AsFound("NASCData.txt", "--stratum A --transect T", "2,520 intervals|NASC sum 16271.669"),
                new AsFound("StratumAreaData.txt", "--survey S", "55944.94 km2"),
                new AsFound("StratumPolygon.geojson", "--survey S", "55933.34 km2"),
                new AsFound("CCAMLR_ASMA_EPSG4326.geojson", "--survey S", "3 strata|: 363.|: 141.7|: 3221."),
                new AsFound("CCAMLR_ASMA_EPSG6932.geojson", "--survey S", "3 strata|: 363.|: 141.7|: 3220."),
                new AsFound("CCAMLR_ASD.json", "--survey S", "19 strata|48.1: 658739"),
                new AsFound("EMM_24_Management_Units_Areas.csv", "--survey S", "9 strata"),
                new AsFound(
                        "Adelie Penguin Diet Composition, Krill.csv",
                        "--stratum A --column \"haul=Sample Number + Sample Collection Date\"",
                        "810 hauls|47,651 krill"),
                new AsFound("AERD_AFS_krill_carapace_data.csv", "--stratum A", "634 hauls|9,797 krill"),
                new AsFound("LTER_srv.csv", "--stratum A --haul all", "11 surveys|11 hauls|41,307 krill"),
                new AsFound("DY098_klens.txt", PLACE, "1 haul|densities"),
                new AsFound("jason_indeed.csv", PLACE, "3 hauls|densities"),
                new AsFound("EchoNet2Fish_Sv.csv", PLACE, "190 intervals|288.3 nmi|NASC sum 15031.286"),
                new AsFound("EchoNet2Fish_tr_lf.csv", PLACE + " --species 106", "1,332 krill"),
                new AsFound("KobsLFDs.csv", """
    {"columns": {"survey": "Y", "stratum": "ASD", "haul": ["ASD", "M"], "length_mm": "L", "proportion": "fr"}, "ignore": ["n"]}""", "220 hauls|densities"),
                new AsFound("DY098_11_krill_2.txt", """
    {"survey": "DY098", "stratum": "A", "transect": "11", "header": false,
     "columns": {"time": [1, 2, 3, 4, 5, 6], "latitude": 7, "longitude": 8, "density_g_m2": 12}}""", "166 intervals|1 transect|mean density"));
    }

    static AsFound named(String name) {
        return all().stream().filter(each -> each.name.equals(name)).findAny().orElseThrow();
    }

    String path() {
        return Checkout.shared("data/as-found/" + name);
    }

    boolean needsMapping() {
        return options.startsWith("{");
    }

    /** As a command takes them. */
    String arguments(Path scratch) throws IOException {
        return needsMapping() ? "--mapping " + Files.writeString(scratch.resolve("mapping.json"), options) : options;
    }

    Reading read(Path scratch) throws Exception {
        return Reading.of(path(), arguments(scratch), scratch);
    }

    @Override
    public String toString() {
        return name;
    }
}
