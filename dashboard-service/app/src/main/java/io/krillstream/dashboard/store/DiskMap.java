package io.krillstream.dashboard.store;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.StringDataType;
import org.jspecify.annotations.Nullable;

/** A sorted map of strings in a temporary file, so that memory does not grow with it. A key is a path of names. */
@ApplicationScoped
class DiskMap implements AutoCloseable {
    // No name holds this, and it sorts before every letter.
    private static final String END_OF_NAME = "\0";
    private static final int CACHE_MB = 4;
    private static final int MAX_UNSAVED_BYTES = 2 << 20;
    private static final int MIN_FILL_PERCENT = 50;

    private final MVStore store;
    private final MVMap<String, String> entries;

    DiskMap() throws IOException {
        Path file = Files.createTempFile("krill-results", ".mv");
        this.store = new MVStore.Builder()
                .fileName(file.toString())
                .cacheSize(CACHE_MB)
                .cacheConcurrency(1)
                .autoCommitDisabled()
                .compress()
                .open();
        // Nothing reads an earlier version, and nothing has to outlive a crash.
        store.setRetentionTime(0);
        store.setVersionsToKeep(0);
        this.entries = store.openMap(
                "entries",
                new MVMap.Builder<String, String>()
                        .keyType(StringDataType.INSTANCE)
                        .valueType(StringDataType.INSTANCE));
        try {
            // A deleted file stays usable while it is open, and its space is freed however the process ends.
            Files.delete(file);
        } catch (FileSystemException onWindows) {
            file.toFile().deleteOnExit();
        }
    }

    static String key(String... names) {
        return String.join(END_OF_NAME, names) + END_OF_NAME;
    }

    synchronized @Nullable String get(String key) {
        return entries.get(key);
    }

    synchronized void put(String key, String text) {
        entries.put(key, text);
        if (store.getUnsavedMemory() > MAX_UNSAVED_BYTES) {
            store.compact(MIN_FILL_PERCENT, MAX_UNSAVED_BYTES);
            store.commit();
        }
    }

    synchronized void remove(String key) {
        entries.remove(key);
    }

    /** The values whose keys have this prefix, in order. */
    synchronized List<String> under(String key) {
        List<String> found = new ArrayList<>();
        Cursor<String, String> cursor = entries.cursor(key, after(key), false);
        while (cursor.hasNext()) {
            cursor.next();
            found.add(cursor.getValue());
        }
        return found;
    }

    synchronized long countUnder(String key) {
        // For an absent key, as both of these are, getKeyIndex gives the negated insertion point.
        return entries.getKeyIndex(key) - entries.getKeyIndex(after(key));
    }

    synchronized Optional<String> lastUnder(String key) {
        return Optional.ofNullable(entries.lowerKey(after(key)))
                .filter(last -> last.startsWith(key))
                .map(entries::get);
    }

    /** The distinct names that follow this prefix in the keys, in order. They are looked up lazily. */
    Stream<String> namesUnder(String key) {
        return Stream.iterate(
                        nameFrom(key, key),
                        Optional::isPresent,
                        name -> nameFrom(key, after(key + key(name.orElseThrow()))))
                .map(Optional::orElseThrow);
    }

    @PreDestroy
    @Override
    public synchronized void close() {
        store.closeImmediately();
    }

    private synchronized Optional<String> nameFrom(String key, String start) {
        return Optional.ofNullable(entries.ceilingKey(start))
                .filter(next -> next.startsWith(key))
                .map(next -> next.substring(key.length(), next.indexOf(END_OF_NAME, key.length())));
    }

    /** The upper bound of the keys that have this prefix. */
    private static String after(String key) {
        return key.substring(0, key.length() - 1) + "\1";
    }
}
