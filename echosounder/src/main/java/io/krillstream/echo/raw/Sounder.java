package io.krillstream.echo.raw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes the datagrams of one make of sounder, once the first has described its channels. */
interface Sounder {

    /** The datagram's ping, if its channel is wanted. The transducer's depth is NaN if the file lacks it. */
    @Nullable
    Ping decode(Datagrams datagram) throws IOException, DamageException;

    /** Removes an error that only the pings around it show. False if it must wait for more of them. */
    default boolean correct(Ping ping, long offset, boolean whole) throws IOException {
        return true;
    }

    /** Refuses a file that has ended with too few pings that could be used. */
    void finish();

    /** The file in which the sounder put its own seabed. */
    Optional<Path> seabedFile(Path raw) throws IOException;

    /** The place of the channel that is integrated, from 1. */
    int mainPlace();
}
