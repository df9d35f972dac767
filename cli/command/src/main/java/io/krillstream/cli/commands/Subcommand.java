package io.krillstream.cli.commands;

import io.krillstream.cli.options.GivenOptions;
import io.krillstream.cli.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command below {@code krill}, which writes to the streams of its command line. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** Returns the exit code. */
    protected abstract int run(Terminal terminal) throws Exception;

    @Override
    public final Integer call() throws Exception {
        return run(terminalOf(spec));
    }

    protected final GivenOptions given() {
        return new GivenOptions(spec);
    }

    public static Terminal terminalOf(CommandSpec command) {
        CommandLine line = command.commandLine();
        return new Terminal(
                line.getOut(),
                line.getErr(),
                command.root().findOption("--verbose").getValue());
    }
}
