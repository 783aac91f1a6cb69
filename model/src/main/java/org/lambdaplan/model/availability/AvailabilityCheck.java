package org.lambdaplan.model.availability;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.plan.Availability;
import org.lambdaplan.model.plan.AvailabilityBasis;
import org.lambdaplan.model.plan.ConnectionAvailability;
import org.lambdaplan.model.plan.MissedTarget;
import org.lambdaplan.model.plan.Plan;
import org.lambdaplan.model.plan.Route;
import org.lambdaplan.model.replay.PlanFault;

/** Works out a plan's availability again, and holds the stated one against it. */
public final class AvailabilityCheck {
    private static final double ROUNDING = 1e-12;
    private static final double ROUNDING_SHARE = 1e-6;

    private AvailabilityCheck() {}

    /**
     * Checks the means, each connection's figures, and which connections miss their targets. A low figure may differ by twice
     * the error of the new one. The causes and improvements are advice, and are not checked.
     *
     * @param network the plan's
     * @param plan one that passed the replay; its rules give the rates
     * @param demandAt the demand of a snapshot by its id, or null where it is not known
     * @throws PlanFault at the first figure that is wrong, or where none can be worked out
     */
    public static void verify(Network network, Plan plan, Function<String, @Nullable Demand> demandAt) {
        Availability stated = plan.availability();
        if (stated == null) {
            return;
        }
        Availability found = again(network, plan, stated, demandAt);
        compare("the high availability", stated.high(), found.high(), 0);
        compare("the low availability", stated.low(), found.low(), found.error());
        UnaryOperator<ConnectionId> canonical =
                plan.rules().duplex() ? ConnectionId::undirected : UnaryOperator.identity();
        Map<ConnectionId, ConnectionAvailability> unstated = new LinkedHashMap<>();
        found.connections().forEach(one -> unstated.put(canonical.apply(one.connection()), one));
        for (ConnectionAvailability one : stated.connections()) {
            ConnectionAvailability own = unstated.remove(canonical.apply(one.connection()));
            if (own == null || own.units() != one.units()) {
                throw new PlanFault("'availability' lists " + one.units() + " units from " + one.connection()
                        + (own == null ? " twice, or no route carries them" : ", but routes carry " + own.units()));
            }
            compare("the high availability of " + one.connection(), one.high(), own.high(), 0);
            compare("the low availability of " + one.connection(), one.low(), own.low(), own.error());
        }
        if (!unstated.isEmpty()) {
            throw new PlanFault("'availability' does not list "
                    + unstated.keySet().iterator().next());
        }
        if (stated.basis() != null) {
            Set<ConnectionId> named =
                    stated.missed().stream().map(MissedTarget::connection).collect(Collectors.toSet());
            for (MissedTarget missed : found.missed()) {
                if (missed.certain() && !named.contains(missed.connection())) {
                    throw new PlanFault(
                            missed.connection() + " misses its availability target, which 'missed' does not list");
                }
            }
        }
    }

    private static Availability again(
            Network network, Plan plan, Availability stated, Function<String, @Nullable Demand> demandAt) {
        AvailabilityBasis basis = stated.basis();
        try {
            if (basis == null || basis.moment() == null) {
                return Availabilities.of(network, plan, basis == null ? 1 : basis.seed());
            }
            long units = stated.connections().stream()
                    .mapToLong(ConnectionAvailability::units)
                    .sum();
            boolean whole = plan.routingOf(basis.moment())
                    .filter(routing ->
                            routing.routes().stream().mapToLong(Route::count).sum() == units)
                    .isPresent();
            return Availabilities.at(
                    network, plan, basis.moment(), whole ? null : demandAt.apply(basis.moment()), basis.seed());
        } catch (BadInputException unknown) {
            throw new PlanFault("the stated availability cannot be checked: " + unknown.getMessage());
        }
    }

    private static void compare(String what, double stated, double found, double error) {
        if (!(Math.abs(stated - found) <= 2 * error + ROUNDING_SHARE * (1 - found) + ROUNDING)) {
            throw new PlanFault(what + " is " + Numbers.plain(found) + ", not " + Numbers.plain(stated));
        }
    }
}
