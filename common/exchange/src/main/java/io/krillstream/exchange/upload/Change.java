package io.krillstream.exchange.upload;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a survey: who made it, when, and the type of its first event.
 *
 * @param upload with {@code file}, the upload that made it, if one did
 * @param undoes the revision that it takes back, if it is an undo
 * @param reinstates the revision that it brings back, if it undoes an undo
 * @param undone whether it has been taken back. Never true of an undo
 * @param leftOut the haul or transect that it took out, if it did
 * @param reason why, if its author said
 * @param settings those that it changed
 */
public record Change(
        long revision,
        String actor,
        String type,
        String time,
        @Nullable String upload,
        @Nullable String file,
        @Nullable Long undoes,
        @Nullable Long reinstates,
        boolean undone,
        @Nullable Sample leftOut,
        @Nullable String reason,
        List<SettingChange> settings) {
    public Change {
        settings = List.copyOf(requireNonNullElse(settings, List.of()));
    }

    /** What was done, such as "left out haul 7". */
    public String inWords() {
        if (upload != null) {
            return "sent " + file + " as upload " + upload;
        }
        if (leftOut != null) {
            return "left out " + leftOut.inWords();
        }
        return switch (type.replaceAll("^io[.]krillstream[.]survey[.]|[.]v\\d+$", "")) {
            case "withdrawn" -> "withdrew the survey";
            case "settings-changed" ->
                settings.isEmpty()
                        ? "changed the settings"
                        : "changed "
                                + String.join(
                                        ", ",
                                        settings.stream()
                                                .map(SettingChange::inWords)
                                                .toList());
            case "undone" -> undoes != null ? "undid revision " + undoes : "brought back revision " + reinstates;
            default -> type;
        };
    }
}
