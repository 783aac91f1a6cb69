package org.lambdaplan.location.demand;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.lambdaplan.location.checkpoint.Checkpoint;

/** The ids of the snapshots in the {@link HistoryImage} before it, where they are not their times. Plans name their moments by them. */
@JsonTypeName("history-ids")
public record HistoryIds(String network, long epoch, List<String> ids) implements Checkpoint {
    static final String PART = HISTORY + "/ids";

    @Override
    public String part() {
        return PART;
    }
}
