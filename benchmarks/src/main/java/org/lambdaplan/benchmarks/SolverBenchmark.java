package org.lambdaplan.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.settings.Scenario;

/** Runs every contender in turn and prints the table of docs/performance.md.  */
public final class SolverBenchmark {
    private static final List<String> COMPARED = List.of("europe28-350", "germany50-1000");
    private static final List<String> LARGE = List.of("gabriel100-2000", "gabriel200-5000", "gabriel500-20000");

    private final Path cases;
    private final double cap;

    private SolverBenchmark(Path cases, double cap) {
        this.cases = cases;
        this.cap = cap;
    }

    public static void main(String[] words) throws IOException {
        if (words.length == 0) {
            System.err.println(
                    "usage: benchmarks/solver CASES.json [SECONDS for each baseline, default 600; 0 leaves them out] [CASE...]");
            System.exit(2);
        }
        new SolverBenchmark(Path.of(words[0]), words.length > 1 ? Double.parseDouble(words[1]) : 600)
                .run(
                        words.length > 2
                                ? List.of(words).subList(2, words.length)
                                : Stream.concat(COMPARED.stream(), LARGE.stream())
                                        .toList());
    }

    private void run(List<String> names) throws IOException {
        System.out.println(
                "| Case | Contender | Seconds | Cost | Proven gap | Peak MiB | Note |\n|---|---|---|---|---|---|---|");
        for (String name : names) {
            Result ours = measure(name, "lambdaplan", "cold", 1);
            if (COMPARED.contains(name)) {
                compare(name, ours);
            }
            if (name.equals(COMPARED.get(0))) {
                measure(name, "protected sites", "sites", "protected");
            } else if (name.equals(LARGE.get(2))) {
                measure(name, "nearest sites", "sites", "nearest");
            }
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
        String gap = Double.isNaN(result.gap()) ? "" : String.format(Locale.ROOT, "%.2f%%", 100 * result.gap());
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
