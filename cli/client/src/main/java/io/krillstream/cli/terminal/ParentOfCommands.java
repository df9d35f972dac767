package io.krillstream.cli.terminal;

/** What a subcommand knows of the command above it. */
public interface ParentOfCommands {
    /** Where to write. */
    Terminal terminal();
}
