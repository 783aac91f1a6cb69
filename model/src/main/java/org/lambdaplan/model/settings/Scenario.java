package org.lambdaplan.model.settings;

import java.util.Comparator;
import java.util.List;
import org.lambdaplan.model.Names;

/** What a plan must survive, and how.  */
public enum Scenario {
    UNPROTECTED("unprotected", "No protection"),
    LINK_RELOCATION("1L-reloc", "Link failure, with relocation"),
    LINK_NO_RELOCATION("1L-noreloc", "Link failure, no relocation"),
    LINK_SITE_RELOCATION("1LS-reloc", "Link or site failure, with relocation"),
    LINK_SITE_NODE_RELOCATION("1LSN-reloc", "Link, site or node failure, with relocation"),
    DEDICATED("1LS-dedicated", "Link or site failure, dedicated 1+1");

    /** The three that Develder et al. compare. */
    public static final List<Scenario> PAPER = List.of(LINK_NO_RELOCATION, LINK_RELOCATION, LINK_SITE_RELOCATION);

    /** By what they survive. Of two that survive the same, the one that would be built is stricter: 1+1 is a yardstick. */
    public static final Comparator<Scenario> STRICTNESS = Comparator.comparingInt(List.of(
            UNPROTECTED,
            LINK_RELOCATION,
            LINK_NO_RELOCATION,
            DEDICATED,
            LINK_SITE_RELOCATION,
            LINK_SITE_NODE_RELOCATION)::indexOf);

    private final String code;
    private final String title;

    Scenario(String code, String title) {
        this.code = code;
        this.title = title;
    }

    public static Scenario parse(String text) {
        return Names.choose("scenario", text, values());
    }

    /** The name in plain words. */
    public String title() {
        return title;
    }

    /** Whether links and risk groups fail. */
    public boolean linksFail() {
        return this != UNPROTECTED;
    }

    public boolean sitesFail() {
        return this == LINK_SITE_RELOCATION || this == LINK_SITE_NODE_RELOCATION || this == DEDICATED;
    }

    public boolean nodesFail() {
        return this == LINK_SITE_NODE_RELOCATION;
    }

    /** Whether the backup path may end at another site than the working path. */
    public boolean relocates() {
        return this != LINK_NO_RELOCATION;
    }

    /** Whether each unit holds its backup path at all times, and so shares it with no other. */
    public boolean dedicated() {
        return this == DEDICATED;
    }

    /** The code in files, flags and messages. */
    @Override
    public String toString() {
        return code;
    }
}
