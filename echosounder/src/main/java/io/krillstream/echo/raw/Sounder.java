package io.krillstream.echo.raw;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes the datagrams of one make of sounder, once the first has described its channels. */
interface Sounder {

    /** The ping in this datagram, if it is one of a wanted channel. Its transducer's depth is NaN if the file does not say. */
    @Nullable
    Ping decode(Datagrams datagram) throws IOException, DamageException;

    /** The place of the channel that is integrated, from 1. */
    int mainPlace();
}
