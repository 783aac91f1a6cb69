package org.lambdaplan.model.variant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;
import org.lambdaplan.model.Names;
import org.lambdaplan.model.network.Link;
import org.lambdaplan.model.network.Node;

/** Tries a change on a blank part, which finds all that is wrong with it under any parent. */
final class ChangeCheck {
    private ChangeCheck() {}

    static void require(@Nullable ChangeKind kind, @Nullable String id, Edits edits) {
        if (kind == null) {
            throw new BadInputException("a change needs a 'kind': one of " + Names.list(List.of(ChangeKind.values())));
        }
        try {
            boolean ofSettings = kind == ChangeKind.SET_SITES || kind == ChangeKind.SET_SETTINGS;
            if (ofSettings && id != null) {
                throw new BadInputException("it takes no 'id'");
            } else if (!ofSettings && (id != null || kind != ChangeKind.SCALE_DEMAND)) {
                Limits.requireName("its 'id'", id);
            }
            tryOut(kind, String.valueOf(id), edits);
        } catch (BadInputException refusal) {
            throw new BadInputException(kind + ": " + refusal.getMessage(), refusal);
        }
    }

    private static void tryOut(ChangeKind kind, String id, Edits edits) {
        switch (kind) {
            case ADD_LINK -> PartEdits.newLink(id, edits);
            case REMOVE_LINK -> {
                edits.allowOnly(PartEdits.ENDS);
                requireBothEndsOrNone(id, edits);
            }
            case SET_LINK -> {
                PartEdits.edited(Link.between(id, "a", "b"), edits);
                requireBothEndsOrNone(id, edits);
            }
            case SET_NODE -> PartEdits.edited(Node.named(id), edits);
            case ADD_GROUP, SET_GROUP -> PartEdits.newGroup(id, edits);
            case REMOVE_GROUP -> edits.allowOnly(List.of());
            case SET_SITES -> edits.allowOnly(SettingEdits.OF_SITES);
            case SET_SETTINGS -> {}
            case SCALE_DEMAND -> Limits.requireRange("factor", PartEdits.factor(edits), 0, Variant.MOST_FACTOR);
        }
    }

    private static void requireBothEndsOrNone(String id, Edits edits) {
        if (PartEdits.ENDS.stream().anyMatch(edits::touches)) {
            PartEdits.newLink(id, edits);
        }
    }
}
