package org.lambdaplan.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.formats.internal.demand.Aliasing;
import org.lambdaplan.formats.internal.demand.DemandFolder;
import org.lambdaplan.formats.internal.demand.DemandReader;
import org.lambdaplan.formats.internal.text.Content;
import org.lambdaplan.formats.internal.text.NameIndex;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.network.Demand;
import org.lambdaplan.model.network.DemandScale;
import org.lambdaplan.model.network.DemandSeries;
import org.lambdaplan.model.network.LeftOut;
import org.lambdaplan.model.network.Network;

/**
 * Demand as read from a file of any supported format, which is recognised from the content.
 *
 * @param snapshots at least one; in time order where all have a time, else in the file's
 * @param format the name of the format that was recognised
 * @param warnings one for each kind of thing that was changed or left out
 * @param hasPairs whether it has a matrix or list of pairs that could be kept or summed, whichever was done
 * @param looksDuplex whether its pairs are kept and each is listed one way only, though the options do not say duplex
 */
public record DemandFile(
        List<Snapshot> snapshots, String format, List<String> warnings, boolean hasPairs, boolean looksDuplex) {
    public DemandFile {
        snapshots = List.copyOf(snapshots);
        warnings = List.copyOf(warnings);
    }

    /**
     * Makes one without pairs that are open to either reading.
     *
     * @param snapshots in time order
     * @param format the name of their format
     * @param warnings what was changed or left out
     */
    public DemandFile(List<Snapshot> snapshots, String format, List<String> warnings) {
        this(snapshots, format, warnings, false, false);
    }

    /**
     * As {@link #read(Path, Network, ReadOptions)}, without options.
     *
     * @param file a file or folder
     * @param network what the names must be nodes of, or null
     * @throws BadInputException if it is refused
     */
    public static DemandFile read(Path file, @Nullable Network network) {
        return read(file, network, ReadOptions.DEFAULT);
    }

    /**
     * Reads a file, or the files of a folder as one series. A long series is read as a stream.
     *
     * @param file the file or folder
     * @param network what the names must be nodes of; without one they stay as typed
     * @param options answers to what the file leaves open
     * @throws BadInputException with a message that starts with the file and the line
     */
    public static DemandFile read(Path file, @Nullable Network network, ReadOptions options) {
        if (Files.isDirectory(file)) {
            return readAll(List.of(file), network, options);
        }
        Reading reading = new Reading(file.toString(), options);
        return of(DemandReader.read(reading, Content.of(reading, file), network));
    }

    /**
     * As {@link #read(String, byte[], Network, ReadOptions)}, without options.
     *
     * @param name what messages call the content
     * @param content a file's bytes
     * @param network what the names must be nodes of, or null
     * @throws BadInputException if it is refused
     */
    public static DemandFile read(String name, byte[] content, @Nullable Network network) {
        return read(name, content, network, ReadOptions.DEFAULT);
    }

    /**
     * Reads content of at most 32 MiB.
     *
     * @param name what messages call the content
     * @param content a file's bytes
     * @param network what the names must be nodes of; without one they stay as typed
     * @param options answers to what the content leaves open
     * @throws BadInputException with a message that starts with {@code name} and the line
     */
    public static DemandFile read(String name, byte[] content, @Nullable Network network, ReadOptions options) {
        Reading reading = new Reading(name, options);
        return of(DemandReader.read(reading, Content.of(reading, content), network));
    }

    /**
     * Reads files and folders as one series. A snapshot that several of them hold counts once.
     *
     * @param paths the files and folders
     * @param network what the names must be nodes of; without one they stay as typed
     * @param options answers to what the files leave open
     * @throws BadInputException if a file is refused, or if two snapshots of the same id differ
     */
    public static DemandFile readAll(List<Path> paths, @Nullable Network network, ReadOptions options) {
        return of(DemandFolder.read(paths, network, options));
    }

    static DemandFile of(DemandReader.Result read) {
        List<String> warnings = new ArrayList<>(read.warnings());
        Aliasing.warning(read.snapshots()).ifPresent(warnings::add);
        return new DemandFile(
                Aliasing.withKeptParts(read.snapshots()), read.format(), warnings, read.hasPairs(), read.looksDuplex());
    }

    /**
     * Scales every snapshot. A rate is multiplied before it is rounded to wavelengths, so a tenth more on 10 Gbps still fits in one.
     *
     * @param scale the factors
     * @throws BadInputException if a value in wavelengths grows beyond the limit
     */
    public DemandFile scaled(DemandScale scale) {
        return scale.isNone()
                ? this
                : new DemandFile(
                        snapshots.stream().map(one -> one.scaled(scale)).toList(),
                        format,
                        warnings,
                        hasPairs,
                        looksDuplex);
    }

    /** {@return what was left out of the snapshot that lost the largest share to unknown names, if any did} */
    public Optional<LeftOut> mostLeftOut() {
        return Aliasing.mostLeftOut(snapshots);
    }

    /**
     * The demand in force after the last snapshot. A partial one keeps the rest of the one before.
     *
     * @param wavelengthGbps the rate of one wavelength
     */
    public Demand latest(double wavelengthGbps) {
        return Demand.of(Wavelengths.latest(snapshots, wavelengthGbps).whole());
    }

    /**
     * Each connection's highest demand in any snapshot.
     *
     * @param wavelengthGbps the rate of one wavelength
     */
    public Demand peak(double wavelengthGbps) {
        return Demand.of(Wavelengths.peak(snapshots, wavelengthGbps).whole());
    }

    /**
     * The demand in force after each snapshot, under the names of {@link #ids()}.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @throws BadInputException if the series is beyond the limits
     */
    public DemandSeries series(double wavelengthGbps) {
        return SeriesMaker.of(snapshots, ids(), wavelengthGbps);
    }

    /** {@return each snapshot's id, or else its time, or else {@code snapshot-N} by its position. One that repeats is numbered} */
    public List<String> ids() {
        List<String> names = new ArrayList<>();
        for (Snapshot snapshot : snapshots) {
            names.add(Optional.ofNullable(snapshot.id())
                    .or(() -> Optional.ofNullable(snapshot.time()).map(Instant::toString))
                    .orElse("snapshot-" + (names.size() + 1)));
        }
        return NameIndex.madeUnique(names);
    }

    /**
     * Tells what the rounding adds to {@link #latest}.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @param duplex whether two opposite connections are one
     * @return the demand before and after it
     */
    public Rounding roundingOfLatest(double wavelengthGbps, boolean duplex) {
        return Wavelengths.latest(snapshots, wavelengthGbps).rounding(duplex);
    }

    /**
     * Tells what the rounding adds to {@link #peak}.
     *
     * @param wavelengthGbps the rate of one wavelength
     * @param duplex whether two opposite connections are one
     * @return the demand before and after it
     */
    public Rounding roundingOfPeak(double wavelengthGbps, boolean duplex) {
        return Wavelengths.peak(snapshots, wavelengthGbps).rounding(duplex);
    }
}
