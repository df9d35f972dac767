/** The local stack: a broker, a database and the services, each in a process of its own, on loopback. */
@NullMarked
package io.krillstream.cli.stack;

import org.jspecify.annotations.NullMarked;
