package org.lambdaplan.model.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.IfAbsent;
import org.lambdaplan.model.network.SampleDemand;
import org.lambdaplan.model.settings.Rules;
import org.lambdaplan.model.settings.Scenario;

/**
 * Routes and capacities for one scenario.
 *
 * @param scenario what it survives
 * @param sites where the servers may stand
 * @param cost the price of what must be bought, and of opening the sites
 * @param wavelengths summed over all fibres
 * @param servers summed over all sites
 * @param lowerBound no plan for these sites costs less
 * @param gap {@code (cost - lowerBound) / cost}
 * @param lpValue the exact optimum of the linear relaxation, or null where it was not proven
 * @param solver what ran: {@code lp_solve}, {@code ortools} or {@code first-order}
 * @param seconds how long the solve took
 * @param rules what it was made under, and is verified by
 * @param links each fibre with a load
 * @param siteServers the servers at each site
 * @param routes together they carry all the demand, or in a plan for many snapshots are the first routing
 * @param exposed what no plan for these sites can protect
 * @param remedies one for each exposed source
 * @param ending why the solve ended; null in plans of release 0.1.0 and of other tools
 * @param certificate with {@code estimates}, only where the settings ask for one
 * @param estimates what small changes would do to the cost
 * @param routings in a plan for many snapshots, those besides {@code routes}
 * @param series only in a plan for many snapshots
 * @param modules those that are bought
 * @param design only where there are modules, or links with an opening cost
 * @param availability only where it was added after the planning
 * @param sample the made-up demand that it is for; null for a user's own
 */
public record Plan(
        Scenario scenario,
        List<String> sites,
        double cost,
        long wavelengths,
        long servers,
        double lowerBound,
        double gap,
        @Nullable Double lpValue,
        String solver,
        double seconds,
        Rules rules,
        List<FibreCapacity> links,
        List<SiteCapacity> siteServers,
        List<Route> routes,
        List<Exposure> exposed,
        List<Remedy> remedies,
        @Nullable Ending ending,
        @Nullable Certificate certificate,
        @Nullable Estimates estimates,
        @IfAbsent("[]") List<Routing> routings,
        @Nullable SeriesSummary series,
        @IfAbsent("[]") List<ModuleCount> modules,
        @Nullable DesignSummary design,
        @Nullable Availability availability,
        @Nullable SampleDemand sample) {

    public Plan {
        sites = List.copyOf(sites);
        links = List.copyOf(links);
        siteServers = List.copyOf(siteServers);
        routes = List.copyOf(routes);
        exposed = List.copyOf(exposed);
        remedies = List.copyOf(remedies);
        routings = List.copyOf(Objects.requireNonNullElse(routings, List.of()));
        modules = List.copyOf(Objects.requireNonNullElse(modules, List.of()));
    }

    /** A plan as the solver makes it, without availability. The parameters are the record's components. */
    public Plan(
            Scenario scenario,
            List<String> sites,
            double cost,
            long wavelengths,
            long servers,
            double lowerBound,
            double gap,
            @Nullable Double lpValue,
            String solver,
            double seconds,
            Rules rules,
            List<FibreCapacity> links,
            List<SiteCapacity> siteServers,
            List<Route> routes,
            List<Exposure> exposed,
            List<Remedy> remedies,
            @Nullable Ending ending,
            @Nullable Certificate certificate,
            @Nullable Estimates estimates,
            List<Routing> routings,
            @Nullable SeriesSummary series,
            List<ModuleCount> modules,
            @Nullable DesignSummary design) {
        this(
                scenario,
                sites,
                cost,
                wavelengths,
                servers,
                lowerBound,
                gap,
                lpValue,
                solver,
                seconds,
                rules,
                links,
                siteServers,
                routes,
                exposed,
                remedies,
                ending,
                certificate,
                estimates,
                routings,
                series,
                modules,
                design,
                null,
                null);
    }

    /** A plan that says nothing of its solve's end, and has no certificate. */
    public Plan(
            Scenario scenario,
            List<String> sites,
            double cost,
            long wavelengths,
            long servers,
            double lowerBound,
            double gap,
            @Nullable Double lpValue,
            String solver,
            double seconds,
            Rules rules,
            List<FibreCapacity> links,
            List<SiteCapacity> siteServers,
            List<Route> routes,
            List<Exposure> exposed,
            List<Remedy> remedies) {
        this(
                scenario,
                sites,
                cost,
                wavelengths,
                servers,
                lowerBound,
                gap,
                lpValue,
                solver,
                seconds,
                rules,
                links,
                siteServers,
                routes,
                exposed,
                remedies,
                null,
                null,
                null,
                List.of(),
                null,
                List.of(),
                null);
    }

    /** The same figures without the routes and the certificate, which are most of a plan's size. */
    public Plan withoutRoutes() {
        return with(rules, List.of(), List.of(), null, availability, sample);
    }

    /**
     * Copies the plan, to hold it to other rules. Its figures stay as they are.
     *
     * @param other the rules
     */
    public Plan withRules(Rules other) {
        return with(other, routes, routings, certificate, availability, sample);
    }

    /**
     * Copies the plan with one set of routes, to replay or show those. Its capacities and figures stay as they are.
     *
     * @param other in place of all its routings
     */
    public Plan withRoutes(List<Route> other) {
        return with(rules, other, List.of(), certificate, availability, sample);
    }

    /**
     * Copies the plan with another availability.
     *
     * @param other null for none
     */
    public Plan withAvailability(@Nullable Availability other) {
        return with(rules, routes, routings, certificate, other, sample);
    }

    /**
     * Copies the plan with a label that reports then show.
     *
     * @param other the made-up demand that it is for, or null for a user's own
     */
    public Plan withSample(@Nullable SampleDemand other) {
        return with(rules, routes, routings, certificate, availability, other);
    }

    /** {@return the first routing, which is {@code routes}, and then the others} */
    public List<Routing> allRoutings() {
        return Stream.concat(
                        Stream.of(new Routing(series == null ? List.of() : series.onFirstRouting(), routes)),
                        routings.stream())
                .toList();
    }

    /**
     * Finds the routing of one moment.
     *
     * @param snapshot its id
     * @return none where the plan does not list it
     */
    public Optional<Routing> routingOf(String snapshot) {
        return allRoutings().stream()
                .filter(routing -> routing.snapshots().contains(snapshot))
                .findFirst();
    }

    public long workingWavelengths() {
        return links.stream().mapToLong(FibreCapacity::working).sum();
    }

    public long workingServers() {
        return siteServers.stream().mapToLong(SiteCapacity::working).sum();
    }

    private Plan with(
            Rules otherRules,
            List<Route> otherRoutes,
            List<Routing> otherRoutings,
            @Nullable Certificate otherCertificate,
            @Nullable Availability otherAvailability,
            @Nullable SampleDemand otherSample) {
        return new Plan(
                scenario,
                sites,
                cost,
                wavelengths,
                servers,
                lowerBound,
                gap,
                lpValue,
                solver,
                seconds,
                otherRules,
                links,
                siteServers,
                otherRoutes,
                exposed,
                remedies,
                ending,
                otherCertificate,
                estimates,
                otherRoutings,
                series,
                modules,
                design,
                otherAvailability,
                otherSample);
    }
}
