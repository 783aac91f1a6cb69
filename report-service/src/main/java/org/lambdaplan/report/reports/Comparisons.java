package org.lambdaplan.report.reports;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.Report;
import org.lambdaplan.messaging.SampleIds;
import org.lambdaplan.messaging.VariantDetails;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.compare.Alternative;
import org.lambdaplan.report.availability.AvailabilityChoice;
import org.lambdaplan.report.view.RoundDetails;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.StoredRound;
import org.lambdaplan.report.view.Variants;

/** Sets a network and its variants side by side, on the newest demand that all of them have plans for. */
@Singleton
public final class Comparisons {
    private static final int MOST_VARIANTS = 3;

    /** How many of the parent's rounds a slow variant may be behind, and still be compared on the same demand. */
    private static final int ROUNDS_BACK = 50;

    /**
     * Where one alternative's plans come from.
     *
     * @param network the id under which they are read
     * @param variant null for the parent
     * @param behind whether they are of an earlier revision, or for earlier demand than the parent's here
     * @param problem why it has no plan, and so is not in the comparison
     */
    public record ComparedSource(
            String network,
            @Nullable String variant,
            String title,
            @Nullable String snapshot,
            @Nullable Long round,
            @Nullable Long revision,
            boolean behind,
            @Nullable String problem) {}

    /** The parent comes first. {@code alternatives} are those of the sources that have plans, and none where the parent has none. */
    public record SideBySide(
            String title,
            boolean sameDemand,
            List<String> notes,
            List<ComparedSource> sources,
            List<Alternative> alternatives) {}

    private final Lookup lookup;
    private final Rounds rounds;
    private final Variants variants;
    private final VariantReports reports;
    private final RoundExports exports;
    private final AvailabilityChoice choice;

    Comparisons(
            Lookup lookup,
            Rounds rounds,
            Variants variants,
            VariantReports reports,
            RoundExports exports,
            AvailabilityChoice choice) {
        this.lookup = lookup;
        this.rounds = rounds;
        this.variants = variants;
        this.reports = reports;
        this.exports = exports;
        this.choice = choice;
    }

    public SideBySide of(String parent, List<String> names, @Nullable Boolean availability) {
        String name = lookup.network(parent).name();
        List<String> distinct = names.stream().distinct().toList();
        Limits.requireRange("the number of variants to compare", distinct.size(), 1, MOST_VARIANTS);
        List<VariantDetails> asked =
                distinct.stream().map(each -> reports.require(parent, each)).toList();
        Map<String, StoredRound> chosen = choose(parent, asked);
        StoredRound base = chosen.get(parent);
        List<ComparedSource> sources = new ArrayList<>(List.of(source(parent, null, name, base, base)));
        asked.forEach(variant -> sources.add(
                source(variant.id(), variant, RoundExports.label(variant), chosen.get(variant.id()), base)));
        List<String> notes = new ArrayList<>();
        boolean sameDemand = true;
        for (VariantDetails variant : asked) {
            StoredRound own = chosen.get(variant.id());
            if (own != null && base != null && !follows(own, base)) {
                sameDemand = false;
                notes.add(variant.title()
                        + (own.snapshot().equals(base.snapshot())
                                ? " is planned on another state of the network or its demand than " + name + "."
                                : " is planned for snapshot '" + own.snapshot() + "', and " + name + " for '"
                                        + base.snapshot() + "'."));
            }
            if (own != null && !isCurrent(own, variant)) {
                notes.add(variant.title() + " is shown without its newest edits, which are still being planned.");
            }
        }
        sources.stream()
                .filter(source -> source.problem() != null)
                .forEach(source -> notes.add(source.title() + " is left out: " + source.problem()));
        String title = name + " and its variants"
                + (base == null || SampleIds.is(base.snapshot()) ? "" : ", snapshot " + base.snapshot());
        return new SideBySide(
                title,
                sameDemand,
                notes,
                sources,
                sources.get(0).problem() == null ? alternatives(sources, chosen, availability) : List.of());
    }

    /** Each one's newest round that has ended, unless all have earlier ones that differ from those only in a demand which they share. */
    private Map<String, StoredRound> choose(String parent, List<VariantDetails> asked) {
        Map<String, StoredRound> newest = new HashMap<>();
        asked.forEach(variant -> rounds.newestEnded(variant.id()).ifPresent(round -> newest.put(variant.id(), round)));
        List<StoredRound> parents = variants.ended(parent, ROUNDS_BACK);
        for (StoredRound base : parents) {
            if (!base.topologyVersion().equals(parents.get(0).topologyVersion())
                    || !SampleIds.maySteer(base.snapshot(), parents.get(0).snapshot())
                    || !rounds.details(base)
                            .settings()
                            .equals(rounds.details(parents.get(0)).settings())) {
                break;
            }
            Map<String, StoredRound> shared = new HashMap<>();
            newest.forEach((id, round) -> variants.following(
                            id, Objects.requireNonNullElse(rounds.details(round).revision(), 0L), base)
                    .ifPresent(found -> shared.put(id, found)));
            if (shared.size() == newest.size()) {
                shared.put(parent, base);
                return shared;
            }
        }
        parents.stream().findFirst().ifPresent(base -> newest.put(parent, base));
        return newest;
    }

    private ComparedSource source(
            String id,
            @Nullable VariantDetails variant,
            String title,
            @Nullable StoredRound round,
            @Nullable StoredRound base) {
        String name = variant == null ? null : variant.name();
        if (round == null) {
            return new ComparedSource(id, name, title, null, null, null, variant != null, "it has no plans yet");
        }
        RoundDetails details = rounds.details(round);
        boolean behind = variant != null
                && (!isCurrent(round, variant)
                        || (base != null && Objects.requireNonNullElse(details.parentRound(), 0L) < base.number()));
        String problem = rounds.figures(round).isEmpty()
                ? rounds.failures(round).stream()
                        .map(Rounds.PlanFailure::reason)
                        .distinct()
                        .collect(Collectors.joining("; "))
                : null;
        return new ComparedSource(
                id, name, title, round.snapshot(), round.number(), details.revision(), behind, problem);
    }

    /** Where any one's settings ask for availability, all get it. */
    private List<Alternative> alternatives(
            List<ComparedSource> sources, Map<String, StoredRound> chosen, @Nullable Boolean availability) {
        boolean wanted = chosen.values().stream().anyMatch(round -> choice.isOn(round, availability));
        List<Alternative> alternatives = new ArrayList<>();
        for (ComparedSource source : sources) {
            StoredRound round = chosen.get(source.network());
            if (round != null && source.problem() == null) {
                Report bare = exports.report(round);
                Report report = choice.of(round, bare.plans().plans(), wanted)
                        .map(assessed -> RoundExports.with(bare, assessed))
                        .orElse(bare);
                boolean taken =
                        alternatives.stream().anyMatch(other -> other.name().equals(source.title()));
                alternatives.add(new Alternative(
                        source.title() + (taken ? " (" + source.network() + ")" : ""),
                        report.plans(),
                        rounds.topology(round),
                        report.baseline()));
            }
        }
        return alternatives;
    }

    private boolean isCurrent(StoredRound round, VariantDetails variant) {
        return Objects.equals(rounds.details(round).revision(), variant.revision());
    }

    private boolean follows(StoredRound round, StoredRound base) {
        return round.snapshot().equals(base.snapshot())
                && Objects.equals(rounds.details(round).parentRound(), base.number());
    }
}
