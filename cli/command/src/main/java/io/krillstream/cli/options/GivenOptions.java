package io.krillstream.cli.options;

import io.krillstream.cli.terminal.BadInputException;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of a command, or of one of its mixins, that the user gave. One that cannot be honoured is refused. */
public record GivenOptions(CommandSpec spec) {

    /** Refuses any of these that was given. The reason follows the option's name in the message. */
    public void refuse(String why, String... names) {
        refuse(why, List.of(names)::contains);
    }

    public void refuseAllBut(String why, String... names) {
        refuse(why, name -> !List.of(names).contains(name));
    }

    private void refuse(String why, Predicate<String> unusable) {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (spec.options().contains(option) && !option.inherited() && unusable.test(option.longestName())) {
                throw new BadInputException(option.longestName() + " " + why);
            }
        }
    }
}
