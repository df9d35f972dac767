package io.krillstream.echo.raw;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes the datagrams of one make of sounder, once the first has described its channels. */
interface Sounder {

    /** The datagram's ping, if its channel is wanted. The transducer's depth is NaN if the file lacks it. */
    @Nullable
    Ping decode(Datagrams datagram) throws IOException, DamageException;

    /** Refuses a file that has ended with too few pings that could be used. */
    default void finish() {}

    /** The place of the channel that is integrated, from 1. */
    int mainPlace();
}
