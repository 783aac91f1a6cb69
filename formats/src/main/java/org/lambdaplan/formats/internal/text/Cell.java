package org.lambdaplan.formats.internal.text;

import org.lambdaplan.model.BadInputException;

/**
 * One value of a file, as clean text.
 *
 * @param exact whether the file stored it as a number, so that no doubt about decimal marks arises
 */
public record Cell(String text, Place place, boolean exact) {
    public static Cell typed(String text, Place place) {
        return new Cell(Texts.clean(text), place, false);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public BadInputException error(String cause) {
        return place.error(cause);
    }

    @Override
    public String toString() {
        return Texts.quoted(text);
    }
}
