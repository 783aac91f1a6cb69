package org.lambdaplan.messaging.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.kafka.common.utils.ByteUtils;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.ConnectionId;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandSeries;

/**
 * The demand at each moment of a window, in whole units. Every round and job carries it, and so it is packed.
 *
 * @param packed Base64 of a zlib stream. For each moment it has the id, which is empty where it is the time as text, and
 *     then as zigzag varints the snapshots, and the changes in milliseconds and in each connection's units
 */
public record PackedWindow(WindowSummary summary, List<ConnectionId> connections, String packed) {
    /** There must be a moment. Their times count to the millisecond. */
    public static PackedWindow of(List<ConnectionId> connections, List<Moment> moments) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            Moment before = origin(connections);
            for (Moment moment : moments) {
                write(out, moment, before);
                before = moment;
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        WindowSummary summary = new WindowSummary(
                moments.get(0).time(),
                moments.get(moments.size() - 1).time(),
                moments.size(),
                moments.stream().mapToLong(Moment::snapshots).sum(),
                (int) moments.stream().filter(moment -> moment.snapshots() > 1).count());
        return new PackedWindow(summary, connections, Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    /** In the order of time. Throws {@link BadInputException} where they are damaged. */
    public List<Moment> unpack() {
        try (var inflated = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            ByteBuffer in = ByteBuffer.wrap(inflated.readAllBytes());
            List<Moment> moments = new ArrayList<>();
            for (Moment last = origin(connections); in.hasRemaining(); moments.add(last)) {
                last = read(in, last);
            }
            return moments;
        } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
            throw new BadInputException("the window's demand is damaged: " + e, e);
        }
    }

    public DemandSeries series() {
        DemandSeries.Builder series = DemandSeries.builder();
        unpack().forEach(moment -> series.add(moment.id(), connections, moment.units()));
        return series.build();
    }

    /** For a moment of this window. */
    public Demand demandAt(Moment moment) {
        return DemandSeries.builder()
                .add(moment.id(), connections, moment.units())
                .build()
                .demand(0);
    }

    private static Moment origin(List<ConnectionId> connections) {
        return new Moment("", Instant.EPOCH, 0, new int[connections.size()]);
    }

    private static void write(DataOutputStream out, Moment moment, Moment before) throws IOException {
        Instant time = Instant.ofEpochMilli(moment.time().toEpochMilli());
        byte[] id =
                moment.id().equals(time.toString()) ? new byte[0] : moment.id().getBytes(UTF_8);
        ByteUtils.writeVarint(id.length, out);
        out.write(id);
        ByteUtils.writeVarint(moment.snapshots(), out);
        ByteUtils.writeVarlong(time.toEpochMilli() - before.time().toEpochMilli(), out);
        for (int connection = 0; connection < before.units().length; connection++) {
            ByteUtils.writeVarint(moment.units()[connection] - before.units()[connection], out);
        }
    }

    private static Moment read(ByteBuffer in, Moment before) {
        byte[] id = new byte[ByteUtils.readVarint(in)];
        in.get(id);
        int snapshots = ByteUtils.readVarint(in);
        Instant time = before.time().plusMillis(ByteUtils.readVarlong(in));
        int[] units = new int[before.units().length];
        for (int connection = 0; connection < units.length; connection++) {
            units[connection] = before.units()[connection] + ByteUtils.readVarint(in);
        }
        return new Moment(id.length == 0 ? time.toString() : new String(id, UTF_8), time, snapshots, units);
    }
}
