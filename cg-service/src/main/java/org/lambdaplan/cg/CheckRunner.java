package org.lambdaplan.cg;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.kafka.JobLedger;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.Check;
import org.lambdaplan.messaging.message.CheckState;
import org.lambdaplan.messaging.message.Finding;
import org.lambdaplan.messaging.message.HeadroomCheck;

/** Makes one check of the headroom, and writes its finding under the lease on its partition. As with a job, each attempt is counted first. */
final class CheckRunner {
    private final KafkaJobLog log;
    private final JobLedger ledger;
    private final HeadroomSearch headroom;

    CheckRunner(KafkaJobLog log, JobLedger ledger, SolveMemory memory) {
        this.log = log;
        this.ledger = ledger;
        headroom = new HeadroomSearch(
                (key, position) -> memory.planned(key, position).or(() -> log.plannedAt(key, position)));
    }

    void run(CheckTask task) {
        Check check = task.check();
        String subject = Codec.fingerprint(check);
        Optional<CheckState> before =
                ledger.find(check).filter(state -> state.subject().equals(subject));
        if (before.filter(CheckState::finished).isPresent()) {
            return;
        }
        int deaths = before.map(CheckState::attempts).orElse(0);
        record(task, new CheckState(check.network(), check.epoch(), check.kind(), subject, deaths + 1, false), null);
        if (!task.cancellation().isCancelled()) {
            Finding finding = headroom.answer((HeadroomCheck) check, deaths, task.cancellation());
            record(
                    task,
                    new CheckState(check.network(), check.epoch(), check.kind(), subject, deaths + 1, true),
                    finding);
        }
    }

    private void record(CheckTask task, CheckState state, @Nullable Finding finding) {
        boolean stillOurs = log.shares().use(task.partition(), lease -> {
            if (!task.cancellation().isCancelled()) {
                Writes writes = new Writes().add(state);
                if (finding != null) {
                    writes.add(finding);
                }
                writes.commit(lease);
                ledger.note(state);
            }
        });
        if (!stillOurs) {
            task.cancellation().cancel();
        }
    }
}
