package org.lambdaplan.location;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.settings.Scenario;

/** What all networks of a process share. */
interface Surroundings {
    Optional<ManagedNetwork> network(String id);

    List<VariantSet> variants(String parent);

    boolean isDeleted(String id, long epoch);

    Optional<JobState> jobState(String id, Scenario scenario);

    /** Returns once the log has them. */
    void reject(List<Rejected> rejections);

    /** Tells this process from all others, its own restarts included. */
    String process();

    /** Runs beside the work of other networks. */
    void work(Runnable task);

    /** Runs on threads that no network's round needs. */
    void workOnVariant(Runnable task);

    void workAfter(Duration delay, Runnable task);

    /** Runs on one thread, which no round waits for. */
    void workOnCurve(Runnable task);
}
