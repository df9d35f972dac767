package io.krillstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.cli.commands.acoustics.EchoCommand;
import io.krillstream.cli.commands.acoustics.TargetStrengthCommand;
import io.krillstream.cli.commands.estimate.AdviseCommand;
import io.krillstream.cli.commands.estimate.CmixCommand;
import io.krillstream.cli.commands.estimate.CompareCommand;
import io.krillstream.cli.commands.estimate.EstimateCommand;
import io.krillstream.cli.commands.estimate.TrajectoryCommand;
import io.krillstream.cli.commands.estimate.YieldCommand;
import io.krillstream.cli.commands.files.CheckCommand;
import io.krillstream.cli.commands.files.ExportCommand;
import io.krillstream.cli.commands.files.TemplateCommand;
import io.krillstream.cli.commands.history.ChangesCommand;
import io.krillstream.cli.commands.history.RestoreCommand;
import io.krillstream.cli.commands.history.UndoCommand;
import io.krillstream.cli.commands.history.WithdrawCommand;
import io.krillstream.cli.commands.services.AdminCommand;
import io.krillstream.cli.commands.services.ResultsCommand;
import io.krillstream.cli.commands.services.RunCommand;
import io.krillstream.cli.commands.services.SendCommand;
import io.krillstream.cli.commands.services.SettingsCommand;
import io.krillstream.cli.commands.services.UpCommand;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.settings.InvalidSettingsException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command. It exits with 0 on success, 2 for bad input or usage, and 1 otherwise. */
@Command(
        name = "krill",
        description = "Growth, recruitment and biomass of Antarctic krill, from survey files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false)
public final class Krill {
    private static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            UpCommand.class,
            SendCommand.class,
            ResultsCommand.class,
            EstimateCommand.class,
            AdviseCommand.class,
            YieldCommand.class,
            CheckCommand.class,
            TemplateCommand.class,
            EchoCommand.class,
            TargetStrengthCommand.class,
            TrajectoryCommand.class,
            CompareCommand.class,
            CmixCommand.class,
            SettingsCommand.class,
            ChangesCommand.class,
            UndoCommand.class,
            WithdrawCommand.class,
            RestoreCommand.class,
            ExportCommand.class,
            AdminCommand.class);

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Show every warning, and the stack trace of an error.")
    private boolean verbose;

    private final PrintWriter err;

    private Krill(PrintWriter err) {
        this.err = err;
    }

    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs a command line, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        Krill krill = new Krill(err);
        CommandLine line = new CommandLine(krill);
        needed(args).stream().map(CommandLine::new).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((misuse, all) -> krill.explain(misuse))
                .setExecutionExceptionHandler(krill::explain);
        line.getCommandSpec().version("Krillstream " + Release.VERSION);
        int code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
        if (out.checkError() && code == 0) {
            err.println("krill: standard output could not be written");
            code = 1;
        }
        err.flush();
        return code;
    }

    /** Only the named command is loaded, since loading them all takes a third of a second. */
    private static List<Class<?>> needed(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private int explain(ParameterException misuse) {
        err.println("krill: " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, err);
        err.println("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private int explain(Exception failure, CommandLine line, ParseResult parsed) {
        boolean badInput = failure instanceof BadInputException
                || failure instanceof RefusedFileException
                || failure instanceof UnusableEchoesException
                || failure instanceof InvalidSettingsException;
        err.println("krill: " + (badInput || failure instanceof CommandException ? failure.getMessage() : failure));
        if (verbose) {
            failure.printStackTrace(err);
        }
        return badInput ? BAD_INPUT : 1;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }
}
