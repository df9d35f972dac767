package io.krillstream.dashboard.store;

import io.krillstream.exchange.event.KindAnnouncement;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What each kind of estimate last said of itself. */
@ApplicationScoped
public class KnownKinds {
    private final Map<String, KindAnnouncement> kinds = new TreeMap<>();

    public synchronized void offer(KindAnnouncement announcement) {
        kinds.put(announcement.kind(), announcement);
    }

    public synchronized List<KindAnnouncement> all() {
        return List.copyOf(kinds.values());
    }
}
