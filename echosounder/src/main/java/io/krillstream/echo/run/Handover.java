package io.krillstream.echo.run;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Lets one thread read and decode while another filters. Pings and fixes cross in lots, in their order, so the result is the same. */
final class Handover implements PingSink, AutoCloseable {

    private static final int MAX_EVENTS = 1024;
    private static final int MAX_SAMPLES = 500_000;

    /** Each event is a ping, or else a fix. */
    private static final class Lot {

        private final @Nullable Ping[] pings = new Ping[MAX_EVENTS];
        private final int[] sources = new int[MAX_EVENTS];
        private final long[] ticks = new long[MAX_EVENTS];
        private final double[] latitudes = new double[MAX_EVENTS];
        private final double[] longitudes = new double[MAX_EVENTS];
        private int count;
        private long samples;

        void emptyInto(PingSink sink) {
            for (int i = 0; i < count; i++) {
                Ping ping = pings[i];
                if (ping != null) {
                    sink.ping(ping);
                } else {
                    sink.fix(sources[i], ticks[i], latitudes[i], longitudes[i]);
                }
            }
            count = 0;
            samples = 0;
        }
    }

    private final PingSink sink;
    private final ExecutorService filtering = Executors.newSingleThreadExecutor();
    private CompletableFuture<Lot> spare = CompletableFuture.completedFuture(new Lot());
    private Lot filling = new Lot();

    Handover(PingSink sink) {
        this.sink = sink;
    }

    @Override
    public void ping(Ping ping) {
        filling.samples += ping.samples;
        add(ping);
    }

    @Override
    public void fix(int source, long ticks, double latitude, double longitude) {
        filling.sources[filling.count] = source;
        filling.ticks[filling.count] = ticks;
        filling.latitudes[filling.count] = latitude;
        filling.longitudes[filling.count] = longitude;
        add(null);
    }

    /** Returns when the sink has taken everything. */
    @Override
    public void close() {
        try {
            cross();
            spare.join();
        } finally {
            filtering.shutdown();
        }
    }

    private void add(@Nullable Ping ping) {
        filling.pings[filling.count++] = ping;
        if (filling.count == MAX_EVENTS || filling.samples > MAX_SAMPLES) {
            cross();
        }
    }

    private void cross() {
        Lot full = filling;
        filling = spare.join();
        spare = CompletableFuture.supplyAsync(
                () -> {
                    full.emptyInto(sink);
                    return full;
                },
                filtering);
    }
}
