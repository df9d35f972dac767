package io.krillstream.echo.setup;

import io.krillstream.survey.result.Warning;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each warning on once, however many files and pings give cause for it.  */
public final class Notices {

    private static final int MAX_OF_A_CODE = 100;

    private final Map<String, Set<String>> said = new HashMap<>();
    private final Consumer<Warning> listener;

    public Notices(Consumer<Warning> listener) {
        this.listener = listener;
    }

    public void add(Warning warning) {
        add(warning, warning.message());
    }

    /** For a warning whose figures change as more is read. Only the first of its code is passed on. */
    public void addFirst(Warning warning) {
        add(warning, "");
    }

    private void add(Warning warning, String key) {
        Set<String> keys = said.computeIfAbsent(warning.code(), code -> new HashSet<>());
        if (keys.size() < MAX_OF_A_CODE && keys.add(key)) {
            listener.accept(warning);
        }
    }
}
