package io.krillstream.cli.stack;

import io.krillstream.cli.terminal.CommandException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Finds free ports on loopback. */
final class Ports {
    static final String HOST = "127.0.0.1";
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    // Below the range that systems hand to outgoing connections, which could take a port before its server has it.
    private static final int FIRST = 20_000;
    private static final int LAST = 32_000;
    private static final int ATTEMPTS = 1000;

    // A port looks free until its server has started, so no two stacks of one JVM are given the same.
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    static int any() {
        return ThreadLocalRandom.current()
                .ints(ATTEMPTS, FIRST, LAST)
                .filter(port -> isFree(port) && GIVEN.add(port))
                .findFirst()
                .orElseThrow(() -> new CommandException("no port is free on " + HOST));
    }

    /** The wanted port, or another if that is busy or 0. */
    static int preferring(int wanted) {
        int port = wanted > 0 && isFree(wanted) ? wanted : any();
        GIVEN.add(port);
        return port;
    }

    static boolean isListening(int port) {
        try (Socket socket = new Socket(LOOPBACK, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, LOOPBACK)) {
            return socket.isBound();
        } catch (IOException busy) {
            return false;
        }
    }
}
