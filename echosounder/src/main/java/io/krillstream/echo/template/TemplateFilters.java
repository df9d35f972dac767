package io.krillstream.echo.template;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;

/** Puts the template's filters in their order. */
public final class TemplateFilters {

    /** Stands in for the impulse filter where that is off. */
    private record Unfiltered(int role, PingFilter next) implements PingFilter {

        @Override
        public void push(PingColumn column) {
            System.arraycopy(column.raw[role], 0, column.clean[role], 0, column.rows);
            next.push(column);
        }

        @Override
        public void finish() {
            next.finish();
        }
    }

    private TemplateFilters() {}

    /** The seabed, then interference and background noise for each channel in use. */
    public static PingFilter of(EchoSettings settings, SeabedLine line, int rows, PingFilter last) {
        PingFilter first = last;
        for (int role = Ping.ROLES - 1; role >= 0; role--) {
            if (Decoding.khzOf(role, settings).isPresent()) {
                EchoSettings.Cleaning thresholds = role == Ping.AT_38 ? settings.cleaningAt38() : settings.cleaning();
                first = settings.background() ? new BackgroundNoise(role, thresholds, first) : first;
                first = settings.impulse() == EchoSettings.Impulse.OFF
                        ? new Unfiltered(role, first)
                        : new ImpulseFilter(role, rows, settings.impulse(), thresholds, first);
            }
        }
        return new StrongestEcho(settings, line, first);
    }
}
