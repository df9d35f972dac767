package io.krillstream.echo.filters;

import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;

/** Puts the filters of the settings in their order. */
public final class Filters {

    /** Stands in for the impulse filter where that is off. */
    private record Unfiltered(int role, PingFilter next) implements PingFilter {

        @Override
        public void push(PingColumn column) {
            System.arraycopy(column.raw[role], 0, column.clean[role], 0, column.rows);
            if (role == Ping.MAIN) {
                column.afterImpulse = PingColumn.sum(column.clean[role], column.keptFrom, column.keptTo);
            }
            next.push(column);
        }

        @Override
        public void finish() {
            next.finish();
        }
    }

    private Filters() {}

    /** Interference and then background noise, for each channel in use. The rows to keep must have been settled. */
    public static PingFilter ofNoise(EchoSettings settings, int rows, PingFilter last) {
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
        return first;
    }

    /** How deep the filters look. Without the impulse filter, noise is best told from the longest ranges. */
    public static double mostDepthM(EchoSettings settings) {
        double depthM = settings.depthM().max() + settings.seabed().marginM() + Seabed.BEYOND_M;
        return settings.impulse() == EchoSettings.Impulse.OFF && settings.background()
                ? Math.max(depthM, 1000)
                : depthM;
    }
}
