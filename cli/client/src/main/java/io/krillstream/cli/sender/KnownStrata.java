package io.krillstream.cli.sender;

import io.krillstream.survey.Stratum;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The strata whose polygons place records: the folder's, and then the server's. They outlast a file that vanishes. */
final class KnownStrata {
    private final Spool spool;
    private Map<String, Stratum> ofFolder;
    private Map<String, Stratum> ofServer;

    KnownStrata(Spool spool) throws IOException {
        this.spool = spool;
        this.ofFolder = byKey(spool.polygons());
        this.ofServer = byKey(spool.strata());
    }

    List<Stratum> withPolygons() {
        Map<String, Stratum> all = new TreeMap<>(ofServer);
        all.putAll(ofFolder);
        return all.values().stream().filter(each -> each.boundary() != null).toList();
    }

    /** Takes in a file's strata, and forgets those that it has lost. */
    void learn(List<Stratum> strata, Collection<String> lostKeys) throws IOException {
        Map<String, Stratum> folder = new TreeMap<>(ofFolder);
        Map<String, Stratum> server = new TreeMap<>(ofServer);
        lostKeys.forEach(folder::remove);
        lostKeys.forEach(server::remove);
        folder.putAll(byKey(strata));
        keep(folder, server);
    }

    void learnFromServer(List<Stratum> strata) throws IOException {
        keep(ofFolder, byKey(strata));
    }

    private void keep(Map<String, Stratum> folder, Map<String, Stratum> server) throws IOException {
        if (!folder.equals(ofFolder) || !server.equals(ofServer)) {
            spool.begin()
                    .keepPolygons(List.copyOf(folder.values()))
                    .keepStrata(List.copyOf(server.values()))
                    .commit();
            ofFolder = folder;
            ofServer = server;
        }
    }

    private static Map<String, Stratum> byKey(List<Stratum> strata) {
        Map<String, Stratum> byKey = new TreeMap<>();
        strata.forEach(stratum -> byKey.put(Spool.keyOf(stratum), stratum));
        return byKey;
    }
}
