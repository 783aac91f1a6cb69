package org.lambdaplan.cg;

import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Encoded;
import org.lambdaplan.messaging.Position;
import org.lambdaplan.messaging.message.Failed;
import org.lambdaplan.messaging.message.Job;
import org.lambdaplan.messaging.message.Planned;
import org.lambdaplan.messaging.message.SolveProgress;
import org.lambdaplan.model.plan.Plan;

/** What running a job reads from the log and writes to it. Nothing is recorded of a task once it is cancelled. */
interface JobLog {
    /** Where the newest plan of the job's network and scenario stands. */
    @Nullable
    Position lastPlan(Job job);

    /** Null where the plan has expired, or was for sample demand that is gone. */
    @Nullable
    Plan planAt(Job job, Position position);

    /** Counts the attempt, or cancels the task where it is another replica's by now. */
    void begin(Task task);

    void offer(SolveProgress progress);

    Position publish(Encoded<Planned> planned);

    void finish(Task task, Position plan);

    void fail(Task task, Failed failure);
}
