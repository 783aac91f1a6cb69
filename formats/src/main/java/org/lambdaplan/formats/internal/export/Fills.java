package org.lambdaplan.formats.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lambdaplan.model.compare.BillLine;
import org.lambdaplan.model.compare.BillOfMaterials;
import org.lambdaplan.model.replay.Resource;

/** Looks up a bill of materials by link or site, for maps. */
final class Fills {
    private final Map<String, List<BillLine>> ofLinks = new HashMap<>();
    private final Map<String, List<BillLine>> ofSites = new HashMap<>();
    private final Map<String, Boolean> built = new HashMap<>();

    Fills(BillOfMaterials bill) {
        bill.lines().stream()
                .filter(line -> line.fill() != null)
                .forEach(line -> (line.link() == null ? ofSites : ofLinks)
                        .computeIfAbsent(line.link() == null ? line.node() : line.link(), unused -> new ArrayList<>())
                        .add(line));
        bill.candidates().forEach(candidate -> built.put(candidate.link(), candidate.built()));
    }

    boolean isEmpty() {
        return ofLinks.isEmpty() && ofSites.isEmpty() && built.isEmpty();
    }

    /** The lines of its modules. */
    List<BillLine> at(Resource resource) {
        return resource.isSite()
                ? ofSites.getOrDefault(resource.node(), List.of())
                : ofLinks.getOrDefault(resource.link(), List.of());
    }

    Optional<BillLine.Fill> of(Resource resource) {
        return at(resource).stream().findFirst().map(BillLine::fill);
    }

    /** Nothing for a link that is no candidate. */
    Optional<Boolean> built(String link) {
        return Optional.ofNullable(built.get(link));
    }
}
