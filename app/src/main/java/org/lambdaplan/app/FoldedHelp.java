package org.lambdaplan.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParseResult;

/** Keeps {@code --help} to what a first run needs. It only names the other options, by topic, and {@code --help-all} explains them. */
final class FoldedHelp {
    static final String ALL = "--help-all";

    private static final int MOST_UNFOLDED = 16;

    /** Each line is a heading, and what stands under it. An option that is in none is always explained. */
    private static final String TOPICS = """
            Demand: --snapshot --leave-out --moment --pairs --duplex --class --wavelength-gbps
            Reading files: --unit --label --encoding --decimal --dates --zone --alias --unknown-nodes --modules
            Sites: --candidates --fixed-sites --location --cost-against-k
            Rules: --settings --alpha --reclaim --cost-per-km --max-working-km --max-working-ms --max-backup-km --max-backup-ms
            Equipment: --installed --installed-scenario --fibre-pair --rack --propose-links --transponder-cost
            What if: --variant --what-if --availability --cuts-per-1000-km --repair-hours --site-availability
            Solver: --solver --pricing --seed --gap --certificate --progress
            """;

    private static final String COMMANDS = """
            Plan from files: plan verify convert
            Look further: compare growth headroom export study
            Run a server: serve send service broker
            """;

    private FoldedHelp() {}

    static void install(CommandLine line) {
        line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, FoldedHelp::commands);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getHelpSectionMap()
                        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> options(help, true)));
        line.setExecutionStrategy(FoldedHelp::execute);
    }

    private static int execute(ParseResult parsed) {
        for (ParseResult level = parsed; level != null; level = level.subcommand()) {
            if (level.hasMatchedOption(ALL)) {
                CommandLine command = level.commandSpec().commandLine();
                command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> options(help, false));
                command.usage(command.getOut());
                return 0;
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static String commands(Help help) {
        StringBuilder text = new StringBuilder();
        groups(COMMANDS).forEach((heading, names) -> {
            Help.TextTable table = table(help, 12);
            names.stream().filter(help.subcommands()::containsKey).forEach(name -> {
                String description = Objects.requireNonNull(help.subcommands().get(name))
                        .commandSpec()
                        .usageMessage()
                        .description()[0];
                table.addRowValues(name, description.replaceFirst("(?<=\\.) .*", ""));
            });
            text.append('\n').append(heading).append(":\n").append(table);
        });
        return text.toString();
    }

    private static String options(Help help, boolean folded) {
        List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options().stream()
                .filter(option -> !option.hidden())
                .toList());
        if (rest.size() <= MOST_UNFOLDED) {
            return help.optionList();
        }
        StringBuilder explained = new StringBuilder();
        Help.TextTable named = table(help, 17);
        groups(TOPICS).forEach((heading, names) -> {
            List<String> present = names.stream()
                    .filter(name -> help.commandSpec().findOption(name) != null && !isInSynopsis(help, name))
                    .toList();
            List<OptionSpec> options =
                    present.stream().map(help.commandSpec()::findOption).toList();
            if (rest.removeAll(options)) {
                explained.append('\n').append(heading).append(":\n").append(list(help, options));
                named.addRowValues(heading, String.join(" ", present));
            }
        });
        return list(help, rest) + (folded ? "\nMore options, which " + ALL + " explains:\n" + named : explained);
    }

    private static boolean isInSynopsis(Help help, String name) {
        return Stream.of(help.commandSpec().usageMessage().customSynopsis())
                .anyMatch(line -> line.contains(name + " ") || line.contains(name + "]"));
    }

    private static String list(Help help, List<OptionSpec> options) {
        return help.optionListExcludingGroups(options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }

    private static Help.TextTable table(Help help, int firstWidth) {
        Help.TextTable table = Help.TextTable.forColumns(
                help.colorScheme(),
                new Help.Column(firstWidth, 2, Help.Column.Overflow.SPAN),
                new Help.Column(help.commandSpec().usageMessage().width() - firstWidth, 0, Help.Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        return table;
    }

    private static Map<String, List<String>> groups(String lines) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        lines.lines()
                .map(line -> line.split(": ", -1))
                .forEach(parts -> groups.put(parts[0], List.of(parts[1].split(" "))));
        return groups;
    }
}
