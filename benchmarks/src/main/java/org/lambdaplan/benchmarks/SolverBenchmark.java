package org.lambdaplan.benchmarks;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.Scenario;

/** Runs every contender in turn and prints the table of docs/performance.md. */
public final class SolverBenchmark {
    private static final String USAGE =
            "usage: benchmarks/solver [CASES.json] [SECONDS for each baseline, default 600; 0 leaves them out] [CASE...]";
    private static final double DEFAULT_CAP = 600;
    private static final int MOST_NODES_COMPARED = 50;
    private static final int MOST_NODES_FOR_PROTECTED_SITES = 30;
    private static final int FEWEST_NODES_FOR_NEAREST_SITES = 500;

    private final Path cases;
    private final double cap;

    private SolverBenchmark(Path cases, double cap) {
        this.cases = cases;
        this.cap = cap;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Deque<String> words = new ArrayDeque<>(List.of(arguments));
        if (words.stream().anyMatch(word -> word.startsWith("-"))) {
            System.err.println(USAGE);
            System.exit(words.contains("--help") ? 0 : 2);
        }
        Path cases = !words.isEmpty() && words.getFirst().endsWith(".json")
                ? Path.of(words.removeFirst())
                : SeededCases.write(inRepository("examples/europe28.json"), inRepository("benchmarks/target/cases"));
        double cap = !words.isEmpty() && words.getFirst().matches("\\d+(\\.\\d+)?")
                ? Double.parseDouble(words.removeFirst())
                : DEFAULT_CAP;
        try {
            new SolverBenchmark(cases, cap).run(words.isEmpty() ? Case.names(cases) : List.copyOf(words));
        } catch (BadInputException | FileNotFoundException refusal) {
            System.err.println(refusal.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    static Path inRepository(String file) {
        return Path.of(System.getProperty("lambdaplan.root", "."), file);
    }

    private void run(List<String> names) throws IOException, InterruptedException {
        // A wrong name is refused at once, and not after the cases before it.
        Map<String, Case> works = new LinkedHashMap<>();
        for (String name : names) {
            works.put(name, Case.read(cases, name));
        }
        System.out.println(
                "| Case | Contender | Seconds | Cost | Proven gap | Peak MiB | Note |\n|---|---|---|---|---|---|---|");
        for (Map.Entry<String, Case> work : works.entrySet()) {
            run(work.getKey(), work.getValue());
        }
    }

    private void run(String name, Case work) throws IOException, InterruptedException {
        int nodes = work.network().nodes().size();
        if (work.series() != null || work.hasSteps()) {
            Result ours = measure(name, "lambdaplan", "joint");
            if (cap > 0 && work.series() == null) {
                print(name, "baseline C", oneIntegerProgram(name, work, Math.min(cap, ours.seconds())));
            }
            return;
        }
        print(name, "whole command", new WholeCommand(inRepository("lambdaplan").toString()).measure(work));
        String release = System.getProperty("lambdaplan.release", "");
        if (!release.isEmpty() && !work.demand().needsNoSites()) {
            print(name, "whole command, released", new WholeCommand(release).measure(work));
        }
        if (work.onlyWholeCommands()) {
            return;
        }
        Result ours = measure(name, "lambdaplan", "cold", 1);
        if (work.demand().needsNoSites()) {
            if (cap > 0 && nodes <= MOST_NODES_COMPARED) {
                print(name, "baseline B", candidateList(name, ours.costs()));
            }
            return;
        }
        if (nodes <= MOST_NODES_COMPARED) {
            compare(name, ours);
        }
        if (nodes <= MOST_NODES_FOR_PROTECTED_SITES) {
            measure(name, "protected sites", "sites", "protected");
        } else if (nodes >= FEWEST_NODES_FOR_NEAREST_SITES) {
            measure(name, "nearest sites", "sites", "nearest");
        }
    }

    private void compare(String name, Result ours) throws IOException {
        measure(name, "demand x 10", "cold", 10);
        measure(name, "demand x 1000", "cold", 1000);
        measure(name, "5% moved, cold", "stream", false, false);
        measure(name, "5% moved, warm", "stream", true, false);
        measure(name, "5% moved, warm, routes kept", "stream", true, true);
        if (cap > 0) {
            print(name, "baseline B", candidateList(name, ours.costs()));
            measure(name, "baseline A", "A", cap);
        }
    }

    /** Its time is that of the best schedule of the scenarios on two cores. */
    private Result candidateList(String name, List<Double> targets) throws IOException {
        Case work = Case.read(cases, name);
        List<Result> won = new ArrayList<>();
        double left = cap;
        // The last scenario is the easiest, so the cap cuts off as few as it can.
        for (int index = targets.size() - 1; index >= 0; index--) {
            Scenario scenario = work.settings().scenarios().get(index);
            Result result = left <= 0
                    ? new Result(0, List.of(Double.NaN), Double.NaN, false, "not started")
                    : race(
                            name,
                            scenario,
                            CandidateList.sizeFor(work, scenario, targets.get(index)),
                            targets.get(index),
                            left);
            left -= result.seconds();
            won.add(0, result);
        }
        double longest = won.stream().mapToDouble(Result::seconds).max().orElseThrow();
        return new Result(
                Math.max(longest, won.stream().mapToDouble(Result::seconds).sum() - longest),
                won.stream().flatMap(result -> result.costs().stream()).toList(),
                Double.NaN,
                won.stream().allMatch(Result::finished),
                won.stream()
                        .map(result -> String.format(Locale.ROOT, "%s %.2f s", result.note(), result.seconds()))
                        .collect(Collectors.joining("; ")),
                won.stream().mapToLong(Result::peakMiB).max().orElseThrow());
    }

    /** Each scenario has all of the product's time on each library, and the cheaper plan counts. */
    private Result oneIntegerProgram(String name, Case work, double seconds) throws IOException {
        List<Result> best = new ArrayList<>();
        for (Scenario scenario : work.settings().scenarios()) {
            List<Trial> trials = List.of(
                    new Trial(cases, name, "C", scenario, "HIGHS", seconds),
                    new Trial(cases, name, "C", scenario, "SCIP", seconds));
            best.add(Collections.min(
                    trials.stream().map(trial -> trial.result().join()).toList(),
                    Comparator.comparing(result -> result.costs().get(0))));
        }
        return new Result(
                seconds,
                best.stream().map(result -> result.costs().get(0)).toList(),
                Double.NaN,
                true,
                best.stream().map(Result::note).collect(Collectors.joining("; ")),
                best.stream().mapToLong(Result::peakMiB).max().orElseThrow());
    }

    /** HiGHS and SCIP get a core each, and the quicker to reach the target counts. */
    private Result race(String name, Scenario scenario, int k, double target, double seconds) throws IOException {
        List<Trial> trials = List.of(
                new Trial(cases, name, "B", scenario, "HIGHS", k, target, seconds),
                new Trial(cases, name, "B", scenario, "SCIP", k, target, seconds));
        List<CompletableFuture<Result>> results =
                trials.stream().map(Trial::result).toList();
        Result first =
                results.get(0).applyToEither(results.get(1), result -> result).join();
        // A quick trial is repeated, so the first to end need not be the quicker.
        if (first.finished() && first.seconds() > 30) {
            trials.forEach(Trial::stop);
            return first;
        }
        long patience = first.finished() ? 30 : (long) seconds + 60;
        List<Result> ended = results.stream()
                .map(result -> result.completeOnTimeout(first, patience, TimeUnit.SECONDS)
                        .join())
                .toList();
        trials.forEach(Trial::stop);
        return Collections.min(
                ended,
                Comparator.comparingDouble(result -> result.finished()
                        ? result.seconds() - 1e9
                        : result.costs().get(0)));
    }

    private Result measure(String name, String label, Object... contender) throws IOException {
        Result result = new Trial(cases, name, contender).result().join();
        print(name, label, result);
        return result;
    }

    private static void print(String name, String label, Result result) {
        String costs = result.costs().stream()
                .map(cost -> cost.isNaN() ? "none" : Numbers.plain(Math.rint(10 * cost) / 10))
                .collect(Collectors.joining(", "));
        String gap = Double.isNaN(result.gap()) ? "" : Numbers.gap(result.gap());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s%.3g | %s | %s | %d | %s |%n",
                name,
                label,
                result.finished() ? "" : "over ",
                result.seconds(),
                costs,
                gap,
                result.peakMiB(),
                result.note());
    }
}
