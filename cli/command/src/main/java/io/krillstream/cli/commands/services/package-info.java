/** The commands that start the services, or talk to them. */
@NullMarked
package io.krillstream.cli.commands.services;

import org.jspecify.annotations.NullMarked;
