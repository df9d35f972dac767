package io.krillstream.ingest.api;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.Names;
import jakarta.ws.rs.BadRequestException;
import org.jspecify.annotations.Nullable;

/** Checks the names, revisions and reasons in a request. */
final class RequestNames {
    private static final int LONGEST_REASON = 500;

    private RequestNames() {}

    static String name(String parameter, String value) {
        Names.fault(value).ifPresent(fault -> {
            throw new BadRequestException(parameter + ": " + fault);
        });
        return Names.normal(value);
    }

    static @Nullable String optionalName(String parameter, @Nullable String value) {
        return value == null ? null : name(parameter, value);
    }

    static Sample haul(@Nullable String leg, String haul) {
        return new Sample(optionalName("leg", leg), name("haul", haul), null, null);
    }

    static Sample transect(@Nullable String leg, String transect, @Nullable String stratum) {
        return new Sample(optionalName("leg", leg), null, name("transect", transect), optionalName("stratum", stratum));
    }

    static long revision(String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw new BadRequestException("revision: expected a whole number");
        }
        return Long.parseLong(text);
    }

    static @Nullable String reason(@Nullable String text) {
        if (text != null && (text.length() > LONGEST_REASON || text.chars().anyMatch(Character::isISOControl))) {
            throw new BadRequestException("reason: expected one line, of up to " + LONGEST_REASON + " characters");
        }
        return text == null || text.isBlank() ? null : text.strip();
    }
}
