package org.lambdaplan.app.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.plan.Progress;
import org.lambdaplan.model.settings.Scenario;

/** Progress on standard error: one line that is rewritten on a terminal, and elsewhere a line every few seconds. */
final class StatusLine implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(5);

    private final Terminal terminal;
    private final boolean interactive = Terminal.isInteractive();
    private final boolean shown;
    private final Map<Scenario, Progress> solves = new EnumMap<>(Scenario.class);
    private final List<Scenario> recent = new ArrayList<>();
    private Instant nextLine = Instant.MIN;
    private boolean dirty;

    /** Without a {@code wanted} from the user, progress is shown on a terminal only. */
    StatusLine(Terminal terminal, @Nullable Boolean wanted) {
        this.terminal = terminal;
        shown = wanted == null ? interactive : wanted;
    }

    boolean isShown() {
        return shown;
    }

    synchronized void show(String text) {
        if (shown && interactive) {
            terminal.status(String.format(Locale.ROOT, "\r%-" + WIDTH + "." + WIDTH + "s", text));
            dirty = true;
        } else if (shown && Instant.now().isAfter(nextLine)) {
            terminal.note(text);
            nextLine = Instant.now().plus(BETWEEN_LINES);
        }
    }

    /** Scenarios are solved side by side, so the line holds the two that reported last. */
    synchronized void showSolve(Progress progress) {
        solves.put(progress.scenario(), progress);
        recent.remove(progress.scenario());
        recent.add(progress.scenario());
        show(solves.values().stream()
                .filter(solve -> recent.indexOf(solve.scenario()) >= recent.size() - 2)
                .map(StatusLine::describe)
                .collect(Collectors.joining(" | ")));
    }

    @Override
    public synchronized void close() {
        if (dirty) {
            terminal.status("\r" + " ".repeat(WIDTH) + "\r");
            dirty = false;
        }
    }

    private static String describe(Progress solve) {
        Double cost = solve.cost();
        String state = cost == null
                ? solve.phase()
                : String.format(
                        Locale.ROOT,
                        "cost %.0f, gap %s",
                        cost,
                        Numbers.gap(cost == 0 ? 0 : Math.max(0, 1 - solve.lowerBound() / cost)));
        return String.format(Locale.ROOT, "%s %.0fs: %s", solve.scenario(), solve.seconds(), state);
    }
}
