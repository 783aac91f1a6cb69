package org.lambdaplan.model.variant;

import java.util.Locale;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Names;

/** What a {@link Change} does. The fields that it sets have the names that network JSON and settings files give them. */
public enum ChangeKind {
    /** Needs {@code a} and {@code b}. */
    ADD_LINK,
    /** Also takes the link out of its risk groups. With {@code a} and {@code b}, it fits only a link between those. */
    REMOVE_LINK,
    /** With {@code a} and {@code b}, it fits only a link between those. */
    SET_LINK,
    SET_NODE,
    ADD_GROUP,
    REMOVE_GROUP,
    SET_GROUP,
    /** Named {@code sites} displace the parent's {@code k}, and a {@code k} its sites. */
    SET_SITES,
    SET_SETTINGS,
    /** By a {@code factor}: all demand, or with an id the connections that start or end at that node. */
    SCALE_DEMAND;

    /**
     * Reads a kind's name.
     *
     * @param text in any letter case
     * @throws BadInputException if it names none
     */
    public static ChangeKind parse(String text) {
        return Names.choose("kind of change", text, values());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
