package org.lambdaplan.report.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.message.Moment;
import org.lambdaplan.messaging.message.PackedWindow;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.report.view.Rounds;
import org.lambdaplan.report.view.StoredRound;

/** The snapshots that one round was planned for: those of its window, or else its own. */
public final class Moments {
    private final String own;
    private final Demand planned;
    private final @Nullable PackedWindow window;
    private final Map<String, Moment> byId = new LinkedHashMap<>();

    /** {@code planned} is the round's demand, and {@code own} its snapshot. */
    public Moments(String own, Demand planned, @Nullable PackedWindow window) {
        this.own = own;
        this.planned = planned;
        this.window = window;
        if (window != null) {
            window.unpack().forEach(moment -> byId.put(moment.id(), moment));
        }
    }

    public static Moments of(Rounds rounds, StoredRound round) {
        return new Moments(
                round.snapshot(),
                rounds.details(round).planned(),
                rounds.window(round).orElse(null));
    }

    /** The units of every connection's peak at once, over the moments that are {@code carried}. */
    long peaks(Set<String> carried) {
        if (window == null || carried.containsAll(byId.keySet())) {
            return planned.total();
        }
        Map<ConnectionId, Integer> peaks = new HashMap<>();
        for (Moment moment : byId.values()) {
            if (carried.contains(moment.id())) {
                window.demandAt(moment).byConnection().forEach((id, units) -> peaks.merge(id, units, Math::max));
            }
        }
        return peaks.values().stream().mapToLong(Integer::longValue).sum();
    }

    /** In the order of time; none without a window. */
    Collection<Moment> all() {
        return byId.values();
    }

    /** Null where it is not known, as for a baseline that has outlived its round. */
    public @Nullable Demand find(String id) {
        Moment moment = byId.get(id);
        return window == null || moment == null ? null : window.demandAt(moment);
    }

    /** Without an id, what the round was planned for. Throws {@link BadInputException} for an unknown one. */
    public Demand demand(@Nullable String id) {
        if (id == null || (window == null && id.equals(own))) {
            return planned;
        }
        Demand demand = find(id);
        if (demand == null) {
            throw unknown(id);
        }
        return demand;
    }

    public boolean isOwn(String id) {
        return id.equals(own);
    }

    /** Zero where it is not known. */
    long units(String id) {
        Moment moment = byId.get(id);
        return moment == null ? 0 : moment.total();
    }

    /** How many numbers it holds. */
    long size() {
        return window == null ? 0 : (long) byId.size() * window.connections().size();
    }

    BadInputException unknown(String id) {
        return new BadInputException(
                window == null
                        ? "there is no moment '" + id + "': snapshot '" + own + "' was not planned with planFor all"
                        : Names.unknown("moment", id, byId.keySet()));
    }
}
