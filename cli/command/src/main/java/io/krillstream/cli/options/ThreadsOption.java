package io.krillstream.cli.options;

import io.krillstream.cli.terminal.BadInputException;
import picocli.CommandLine.Option;

/** The option that says how many threads to fit with. */
public final class ThreadsOption {
    private static final int MAX_THREADS = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int count() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads;
    }
}
