package io.krillstream.echo.setup;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A time that the ship's log gives to a transect. One that was broken off has several. */
public record LoggedTransect(
        String transect, Instant from, Instant to, @Nullable String stratum) {}
