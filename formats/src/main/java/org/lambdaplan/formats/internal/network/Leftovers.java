package org.lambdaplan.formats.internal.network;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.lambdaplan.formats.internal.text.Fields;
import org.lambdaplan.formats.internal.text.Format;
import org.lambdaplan.formats.internal.text.Reading;
import org.lambdaplan.formats.internal.text.Texts;
import org.lambdaplan.formats.internal.text.Tree;
import org.lambdaplan.model.Names;

/** Judges what no reader took: it is harmless, worth a word on what the plan then lacks, or a reason to stop. */
final class Leftovers {
    private record Lookalike(Pattern key, String consequence) {
        Lookalike(String key, String consequence) {
            this(Pattern.compile(key), consequence);
        }
    }

    private static final List<String> LINK_FIELDS = List.of(
            "length",
            "distance",
            "installed",
            "installedBack",
            "openingCost",
            "riskGroups",
            "riskGroup",
            "srlg",
            "srlgs");
    private static final List<String> NODE_FIELDS =
            List.of("latitude", "longitude", "installedServers", "maxServers", "serverCost", "openingCost");
    private static final Lookalike MODULES = new Lookalike(".*module.*", "it sets no modules. " + Modules.ADVICE);
    private static final Lookalike AVAILABILITY = new Lookalike(
            "(?!.*zone).*ava[il]{1,3}a?b[il]{1,4}ty.*|uptime",
            "it sets no availability. If it is one, name it 'availability'");
    private static final List<Lookalike> OF_LINKS = List.of(
            MODULES,
            new Lookalike(
                    "(?:setup|build|building|construction|fixed)(?:cost|price)",
                    "it sets no price. If it is paid once where the link is used, name it 'openingCost'"),
            new Lookalike(
                    "(?:shared)?(?:duct|conduit|trench|risk)s?(?:ids?|names?)?",
                    "links that share one fail apart. If they fail together, name it 'riskGroups'"),
            new Lookalike(
                    ".+status", "all links count as in service. To leave out those that are not, name it 'status'"),
            new Lookalike("weight|metric", "it is neither a length nor a price. If it is one, name it 'km' or 'cost'"),
            new Lookalike(".*(?:cost|price).*", "it sets no price. If it is that of one wavelength, name it 'cost'"),
            new Lookalike(
                    ".*(?:capacity|wavelengths|channels|lambdas).*",
                    "it sets no limit. If it counts wavelengths, name it 'max' or 'installed'"),
            AVAILABILITY);
    private static final List<Lookalike> OF_NODES = List.of(
            MODULES,
            new Lookalike(
                    ".*(?:servers|capacity).*",
                    "it sets no limit. If it counts servers, name it 'maxServers' or 'installedServers'"),
            AVAILABILITY);
    private static final Pattern HOLDS_LINKS =
            Pattern.compile("neighbo|adjacen|links|edges|connect|peers|parent|target|uplink");

    private final Reading reading;
    private final Set<String> mayHoldLinks = new LinkedHashSet<>();

    Leftovers(Reading reading) {
        this.reading = reading;
    }

    void ofNode(Fields node) {
        node.unread().stream()
                .filter(field -> !field.isValue()
                        || HOLDS_LINKS.matcher(Texts.key(field.name())).find())
                .forEach(field -> mayHoldLinks(Texts.quoted(field.name())));
        judge(node, "node", NODE_FIELDS, OF_NODES);
    }

    void ofLink(Fields link) {
        judge(link, "link", LINK_FIELDS, OF_LINKS);
    }

    /** The children of {@code parent} other than the {@code known}. */
    void sections(Tree parent, String... known) {
        parent.children().stream()
                .filter(child -> Arrays.stream(known).noneMatch(child.name()::equalsIgnoreCase))
                .forEach(this::section);
        parent.warnOfOthers(reading, "sections that were not used", known);
    }

    void section(Tree section) {
        if (!section.children().isEmpty()) {
            refuseRiskGroups(section);
        }
        if (!section.children().isEmpty()
                || (section.hasText()
                        && HOLDS_LINKS.matcher(Texts.key(section.name())).find())) {
            mayHoldLinks(Texts.quoted(section.name()));
        }
    }

    void mayHoldLinks(String part) {
        mayHoldLinks.add(part);
    }

    /** For a network of several nodes and no links, which is only believed of a file that was read whole. */
    void explainNoLinks() {
        if (!mayHoldLinks.isEmpty()) {
            throw reading.file()
                    .error("no links were found. If they are in " + Names.list(mayHoldLinks)
                            + ", that form is not read. " + Format.NETWORKS);
        }
        reading.warn("the file has no links, so each node can only serve itself");
    }

    private void judge(Fields fields, String owner, List<String> ours, List<Lookalike> lookalikes) {
        fields.refuseMisspelt(ours);
        for (Tree field : fields.unread()) {
            refuseRiskGroups(field);
            lookalikes.stream()
                    .filter(lookalike ->
                            lookalike.key.matcher(Texts.key(field.name())).matches())
                    .findFirst()
                    .ifPresent(lookalike -> {
                        fields.take(field.name());
                        reading.warn("the " + owner + " field " + Texts.quoted(field.name()) + " was not used, so "
                                + lookalike.consequence);
                    });
        }
        fields.warnOfUnread(reading, owner);
    }

    private static void refuseRiskGroups(Tree unread) {
        if (RiskGroups.isAbout(unread.name())) {
            throw unread.place()
                    .error(Texts.quoted(unread.name())
                            + " seems to hold risk groups in a form that is not read, and a plan without them is not protected:"
                            + " name each link's groups in its field 'riskGroups', or rename this");
        }
    }
}
