package org.lambdaplan.model.settings;

import static org.lambdaplan.model.settings.CompoundKinds.NODES;
import static org.lambdaplan.model.settings.Setting.Role.INPUT;
import static org.lambdaplan.model.settings.Setting.Role.OPTION;
import static org.lambdaplan.model.settings.Setting.Role.RULE;

import java.util.List;
import java.util.Map;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.settings.CompoundKinds.ListOf;
import org.lambdaplan.model.settings.SingleKinds.Choice;
import org.lambdaplan.model.settings.SingleKinds.Decimal;
import org.lambdaplan.model.settings.SingleKinds.Seed;
import org.lambdaplan.model.settings.SingleKinds.Switch;
import org.lambdaplan.model.settings.SingleKinds.Whole;

/**
 * Every setting of a plan, declared once. The flags and their help, the settings file, a plan's rules, the Kafka records
 * and the API's schema follow from here. Each constant's help is its documentation.
 */
public final class Settings {
    private static final SettingTable.Declarations PLAN = new SettingTable.Declarations();

    public static final Setting<Integer> K = component(OPTION, "k", new Whole(0, Limits.NODES))
            .help("How many sites to choose. With 0 there are none, and all demand needs a target.");

    public static final Setting<List<String>> SITES =
            component(OPTION, "sites", NODES).help("The sites, in place of choosing K.");

    public static final Setting<List<String>> CANDIDATES =
            component(OPTION, "candidates", NODES).help("The nodes that may become sites. With none, any node may.");

    public static final Setting<List<String>> FIXED_SITES =
            component(OPTION, "fixedSites", NODES).help("Nodes that must be among the K sites.");

    public static final Setting<Location> LOCATION = component(
                    OPTION, "location", new Choice<>("location method", Location.class))
            .byDefault(Location.NEAREST)
            .help("Chooses sites nearest to the demand, or by the cost of the strictest scenario.");

    public static final Setting<List<Scenario>> SCENARIOS = component(
                    OPTION, "scenarios", new ListOf<>(new Choice<>("scenario", Scenario.class)))
            .byDefault(Scenario.PAPER)
            .flag("--scenario")
            .help("What the plans must survive: one plan is made for each.");

    public static final Setting<Double> ALPHA = component(RULE, "alpha", new Decimal(0, Limits.PRICE))
            .byDefault(1.0)
            .label("PRICE")
            .help("The price of a server, in wavelengths on one link.");

    public static final Setting<Reclaim> RECLAIM = component(
                    RULE, "reclaim", new Choice<>("reclaim mode", Reclaim.class))
            .byDefault(Reclaim.SERVERS)
            .help("What a failed working path gives up.");

    public static final Setting<Double> COST_PER_KM = component(
                    RULE, "costPerKm", new Decimal(0, Limits.PRICE / Limits.KM))
            .label("PRICE")
            .help("Prices a wavelength by its link's length, on top of the link's own cost.");

    public static final Setting<Double> MAX_WORKING_KM = component(RULE, "maxWorkingKm", new Decimal(0, Limits.KM))
            .label("KM")
            .help("The longest working path.");

    public static final Setting<Double> MAX_WORKING_MS = component(
                    INPUT, "maxWorkingMs", new Decimal(0, Limits.KM / Rules.KM_PER_MS))
            .label("MS")
            .help("The longest working path as one-way latency, at 200 km a millisecond.");

    public static final Setting<Double> MAX_BACKUP_KM = component(RULE, "maxBackupKm", new Decimal(0, Limits.KM))
            .label("KM")
            .help("The longest backup path.");

    public static final Setting<Double> MAX_BACKUP_MS = component(
                    INPUT, "maxBackupMs", new Decimal(0, Limits.KM / Rules.KM_PER_MS))
            .label("MS")
            .help("The longest backup path as one-way latency.");

    public static final Setting<Engine> SOLVER = component(OPTION, "solver", new Choice<>("solver", Engine.class))
            .byDefault(Engine.AUTO)
            .help("The library for linear programs; auto chooses by the problem's size.");

    public static final Setting<Pricing> PRICING = component(
                    OPTION, "pricing", new Choice<>("pricing method", Pricing.class))
            .byDefault(Pricing.SEARCH)
            .help("How new routes are found.");

    public static final Setting<Long> SEED = component(OPTION, "seed", new Seed())
            .byDefault(1L)
            .help("The same input and seed give the same plans, unless time runs out.");

    public static final Setting<Double> WAVELENGTH_GBPS = component(INPUT, "wavelengthGbps", new Decimal(0.001, 1e6))
            .byDefault(100.0)
            .label("GBPS")
            .help("The rate of one wavelength, for demand in rates.");

    public static final Setting<Double> TIME_LIMIT = component(OPTION, "timeLimit", new Decimal(0.001, Limits.SECONDS))
            .byDefault(60.0)
            .label("SECONDS")
            .help("Seconds for each scenario, and for the choice of sites.");

    public static final Setting<Double> GAP = component(OPTION, "gap", new Decimal(0, 1))
            .byDefault(0.005)
            .label("FRACTION")
            .help("Stops once the proven gap is this small.");

    public static final Setting<Boolean> CERTIFICATE = PLAN.declare(OPTION, "certificate", new Switch())
            .help("Adds to each plan the prices from which verify proves its lower bound again.");

    public static final Setting<Pairs> PAIRS = PLAN.declare(
                    INPUT, "pairs", new Choice<>("reading of pairs", Pairs.class))
            .help(
                    "Whether a matrix or list of pairs is point-to-point demand, or counts as each source's total. Unless set, it is kept where no sites are asked for.");
    public static final Setting<Boolean> DUPLEX = PLAN.declare(RULE, "duplex", new Switch())
            .help("A unit takes a wavelength on both fibres of each link, and two opposite connections are one.");
    public static final Setting<Map<String, TrafficClass>> CLASSES = PLAN.declare(
                    RULE, "classes", new CompoundKinds.MapOf<>(TrafficClass.KIND))
            .flag("--class")
            .help("The classes that demand may name, each with its protection, reach and sites.");

    // An alias need not name a node here: one that a new topology outdates must not stop the planning.
    public static final Setting<Map<String, String>> ALIASES = PLAN.declare(
                    INPUT, "aliases", new CompoundKinds.MapOf<>(new SingleKinds.Name(false)))
            .flag("--alias")
            .label("NAME=NODE")
            .help("Another name under which demand may give a node. The demand under a node's names adds up.");

    public static final Setting<UnknownNodes> UNKNOWN_NODES = PLAN.declare(
                    INPUT, "unknownNodes", new Choice<>("way with unknown nodes", UnknownNodes.class))
            .byDefault(UnknownNodes.REFUSE)
            .help("Refuses demand that names an unknown node, or leaves that node out and reports how much it had.");

    public static final Setting<Double> LEAVE_OUT = PLAN.declare(OPTION, "leaveOut", new Decimal(0, 0.5))
            .byDefault(0.0)
            .label("FRACTION")
            .help("In one plan for many snapshots, the share of them that it need not carry: the most costly ones.");

    public static final Setting<ModuleOffer> FIBRE_PAIR = PLAN.declare(RULE, "fibrePair", ModuleOffer.FIBRE_PAIR)
            .label("size=N,cost=PRICE[,costPerKm=PRICE]")
            .help("Wavelengths are bought in fibre pairs of this size and price, on each link that lists no modules.");

    public static final Setting<ModuleOffer> RACK = PLAN.declare(RULE, "rack", ModuleOffer.RACK)
            .label("size=N,cost=PRICE")
            .help("Servers are bought in racks of this size and price, at each site that lists no modules.");

    public static final Setting<LinkProposal> PROPOSE_LINKS = PLAN.declare(RULE, "proposeLinks", LinkProposal.KIND)
            .label("costPerKm=PRICE[,nearest=N,maxKm=KM]")
            .help("Offers new links at a price per km: those that end an exposure, and short ones between near nodes.");

    public static final Setting<Double> TRANSPONDER_COST = PLAN.declare(
                    RULE, "transponderCost", new Decimal(0, Limits.PRICE))
            .label("PRICE")
            .help("The price of a transponder in the bill of materials. It is only added up, and changes no plan.");

    public static final Setting<Boolean> AVAILABILITY = PLAN.declare(OPTION, "availability", new Switch())
            .help(
                    "Adds to each plan its availability, with any number of failures at once. A class's target implies it.");

    public static final Setting<Double> CUTS_PER_1000_KM = PLAN.declare(RULE, "cutsPer1000Km", new Decimal(0, 1e6))
            .byDefault(2.0)
            .flag("--cuts-per-1000-km")
            .label("CUTS")
            .help("For availability: the cuts in a year on 1000 km of link.");

    public static final Setting<Double> REPAIR_HOURS = PLAN.declare(RULE, "repairHours", new Decimal(0, 8760))
            .byDefault(12.0)
            .label("HOURS")
            .help("For availability: the mean time to repair a cut.");

    public static final Setting<Double> SITE_AVAILABILITY = PLAN.declare(RULE, "siteAvailability", new Decimal(0, 1))
            .byDefault(0.99982)
            .label("FRACTION")
            .help("For availability: the share of the time that a site's servers are up.");

    /** Must stay below the last declaration. */
    static final SettingTable ALL = PLAN.table();

    private Settings() {}

    /** One that {@link PlanSettings} holds as a record component. That list is closed: a new setting is declared plainly. */
    private static <T> Setting.Draft<T> component(Setting.Role role, String name, SettingKind<T> kind) {
        return PLAN.declare(role, name, kind).presence(Setting.Presence.ALWAYS_STORED);
    }
}
