package org.lambdaplan.location;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lambdaplan.location.demand.Feed;
import org.lambdaplan.messaging.Codec;
import org.lambdaplan.messaging.ManagedNetwork;
import org.lambdaplan.messaging.Topic;
import org.lambdaplan.messaging.kafka.Lease;
import org.lambdaplan.messaging.kafka.LeaseLostException;
import org.lambdaplan.messaging.kafka.Writes;
import org.lambdaplan.messaging.message.BaselineSet;
import org.lambdaplan.messaging.message.JobState;
import org.lambdaplan.messaging.message.NetworkMessage;
import org.lambdaplan.messaging.message.Rejected;
import org.lambdaplan.messaging.message.Round;
import org.lambdaplan.messaging.message.VariantSet;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Network;
import org.lambdaplan.model.network.Node;
import org.lambdaplan.model.settings.Scenario;

/** The network "net" in a share, on a log in memory. Its threads are queues that a test runs, so any order can be had. */
final class Bench implements Surroundings {
    final List<Writes.Write> log = new ArrayList<>();
    final List<String> rejections = new ArrayList<>();
    final Queue<Runnable> work = new ArrayDeque<>();
    final Queue<Runnable> timers = new ArrayDeque<>();
    final Queue<Runnable> curveWork = new ArrayDeque<>();
    final Map<Scenario, JobState> states = new HashMap<>();
    final Map<String, VariantSet> variants = new TreeMap<>();
    long epoch = 1;
    Share share;
    private ManagedNetwork network;
    private int process;
    private int leases;
    private long offset;

    Bench(Map<String, ?> settings) {
        set(settings);
        restart();
    }

    static Network ring(String... ids) {
        List<Link> links = IntStream.range(0, ids.length)
                .mapToObj(i -> Link.between("L" + i, ids[i], ids[(i + 1) % ids.length]))
                .toList();
        return new Network("ring", Arrays.stream(ids).map(Node::named).toList(), links, List.of());
    }

    void set(Map<String, ?> settings) {
        Map<String, Object> pinned = new HashMap<>(Map.of("sites", List.of("A", "C")));
        pinned.putAll(settings);
        network = new ManagedNetwork("net", epoch, ring("A", "B", "C", "D"), Feed.settings(pinned), null);
        if (share != null) {
            share.reconsider("net");
        }
    }

    void build(Network topology, BaselineSet.Baseline baseline) {
        network = new ManagedNetwork("net", epoch, topology, network.settings(), baseline);
        share.reconsider("net");
    }

    /** The process dies, and another takes over. */
    void restart() {
        List.of(work, timers, curveWork).forEach(Queue::clear);
        process++;
        takeOver();
    }

    /** Reads the log under a new lease. */
    void takeOver() {
        Recovery recovery = new Recovery();
        for (Writes.Write write : log) {
            try {
                if (write.topic() == Topic.CHECKPOINTS) {
                    recovery.read(write.key(), write.value());
                }
            } catch (BadInputException garbage) {
                rejections.add(garbage.getMessage());
            }
        }
        share = new Share(lease(++leases), offset, recovery.networks(), this);
        share.reconsiderAll();
    }

    void compact() {
        Map<List<Object>, Writes.Write> newest = new LinkedHashMap<>();
        for (Writes.Write write : log) {
            newest.remove(List.of(write.topic(), write.key()));
            newest.put(List.of(write.topic(), write.key()), write);
        }
        log.clear();
        newest.values().stream()
                .filter(write -> write.value() != null && write.topic().retention() == null)
                .forEach(log::add);
    }

    void receive(NetworkMessage... messages) {
        share.receive(List.of(messages), offset + messages.length);
    }

    /** The demand is at B. */
    void send(String id, long minute, double demand) {
        receive(Feed.snapshot(id, minute, false, Map.of("B", demand), false));
    }

    void runWork() {
        run(work);
    }

    static void run(Queue<Runnable> tasks) {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    /** Runs what is due, has cg-service finish the newest round, and returns that. */
    Round finishRound() {
        runWork();
        Round round = lastRound();
        for (Scenario scenario : round.settings().plan().scenarios()) {
            states.put(scenario, new JobState("net", epoch, round.round(), scenario, 1, true, null));
        }
        share.reconsider("net");
        return round;
    }

    Round lastRound() {
        List<Round> rounds = written(Topic.ROUNDS, Round.class);
        return rounds.get(rounds.size() - 1);
    }

    <T> List<T> written(Topic topic, Class<T> type) {
        return log.stream()
                .filter(write -> write.topic() == topic && write.value() != null)
                .map(write -> Codec.decode(topic, write.value()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Override
    public Optional<ManagedNetwork> network(String id) {
        return Optional.of(network).filter(known -> known.epoch() == epoch);
    }

    @Override
    public List<VariantSet> variants(String parent) {
        return List.copyOf(variants.values());
    }

    @Override
    public boolean isDeleted(String id, long asked) {
        return asked < epoch;
    }

    @Override
    public Optional<JobState> jobState(String id, Scenario scenario) {
        return Optional.ofNullable(states.get(scenario));
    }

    @Override
    public void reject(List<Rejected> refused) {
        refused.forEach(each -> rejections.add(each.reason()));
    }

    @Override
    public String process() {
        return "process " + process;
    }

    @Override
    public void work(Runnable task) {
        work.add(task);
    }

    @Override
    public void workOnVariant(Runnable task) {
        work.add(task);
    }

    @Override
    public void workAfter(Duration delay, Runnable task) {
        timers.add(task);
    }

    @Override
    public void workOnCurve(Runnable task) {
        curveWork.add(task);
    }

    private Lease lease(int number) {
        return new Lease() {
            @Override
            public void write(Writes writes) {
                if (number != leases) {
                    throw new LeaseLostException(null);
                }
                log.addAll(writes.list());
                offset = writes.consumedUpTo() == null ? offset : writes.consumedUpTo();
            }

            @Override
            public long consumedUpTo() {
                return offset;
            }

            @Override
            public void abandon(Throwable cause) {
                if (!(cause instanceof LeaseLostException)) {
                    throw new AssertionError(cause);
                }
            }
        };
    }
}
