package org.lambdaplan.report.reports;

/** The gauges that report-service publishes. */
enum Series {
    COST("lambdaplan.plan.cost", "The cost of the plan in force"),
    GAP("lambdaplan.plan.gap", "The proven gap of the plan in force"),
    TIMESTAMP("lambdaplan.plan.timestamp", "When the snapshot in force was measured, in seconds since 1970"),
    AGE("lambdaplan.plan.age.seconds", "How long ago the newest plan was made"),
    OVERDUE("lambdaplan.plan.overdue.seconds", "How long there has been something to plan, without a round ending"),
    UNFINISHED("lambdaplan.jobs.unfinished", "Scenarios that wait or are being solved, in all networks"),
    SHORTFALL("lambdaplan.baseline.shortfall", "What the plan in force needs beyond the baseline"),
    LEFT_OUT("lambdaplan.left.out.demand", "What the snapshot in force has under unknown names"),
    LEFT_OUT_SHARE("lambdaplan.left.out.ratio", "The share of that snapshot's demand that this is"),
    CARRIED(
            "lambdaplan.headroom.carried",
            "1 where what is built was found to carry the newest snapshot with protection"),
    GROWTH("lambdaplan.headroom.growth.ratio", "The growth of that demand for which a routing was found"),
    GROWTH_LIMIT("lambdaplan.headroom.limit.ratio", "The growth beyond which it is proven that there is none"),
    CHECKED("lambdaplan.headroom.timestamp", "When that snapshot was measured, in seconds since 1970"),
    DOWNTIME("lambdaplan.downtime.minutes", "The mean unit's downtime in a year, by the low availability"),
    WORST_DOWNTIME("lambdaplan.downtime.worst.minutes", "The same for the worst connection"),
    MISSED("lambdaplan.availability.missed.connections", "Connections that miss their class's availability target"),
    ASSESSED("lambdaplan.availability.timestamp", "When the snapshot behind those was measured, in seconds since 1970"),
    FAILED("lambdaplan.planning.failed", "1 where the last round that ended lacks a plan"),
    QUEUED("lambdaplan.queued.seconds", "How long the oldest queued snapshot has waited"),
    STAGE_LAG("lambdaplan.stage.lag", "Records that a service has not finished with"),
    STAGE_REPLICAS("lambdaplan.stage.replicas", "A service's replicas that read from Kafka");

    final String metric;
    final String help;

    Series(String metric, String help) {
        this.metric = metric;
        this.help = help;
    }
}
