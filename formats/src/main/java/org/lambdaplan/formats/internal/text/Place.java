package org.lambdaplan.formats.internal.text;

import java.util.function.Supplier;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Numbers;

/**
 * Where in a file something stands.
 *
 * @param line from 1, or 0 for the file as a whole
 */
public record Place(String file, int line) {
    public BadInputException error(String cause) {
        return new BadInputException(this + ": " + cause);
    }

    /** Puts this place before the message of a refusal that has none. */
    public <T> T check(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException refusal) {
            throw new BadInputException(this + ": " + refusal.getMessage(), refusal);
        }
    }

    public void requireVersion(double version, int newestKnown) {
        if (version > newestKnown) {
            throw error("version " + Numbers.plain(version) + " is newer than this release reads (" + newestKnown
                    + "): upgrade lambdaplan");
        }
    }

    @Override
    public String toString() {
        return line > 0 ? file + ", line " + line : file;
    }
}
