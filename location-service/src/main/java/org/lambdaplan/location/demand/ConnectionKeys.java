package org.lambdaplan.location.demand;

import java.util.Objects;
import org.lambdaplan.model.network.ConnectionId;

/** A connection as a key of the history. Anycast demand without a class has its node's name. They are stored. */
public final class ConnectionKeys {
    private static final String SEPARATOR = "\1";

    private ConnectionKeys() {}

    public static String of(ConnectionId id) {
        return id.isAtNode()
                ? id.source()
                : String.join(
                        SEPARATOR,
                        id.source(),
                        Objects.requireNonNullElse(id.target(), ""),
                        Objects.requireNonNullElse(id.trafficClass(), ""));
    }

    public static ConnectionId parse(String key) {
        String[] names = key.split(SEPARATOR, -1);
        return names.length == 3
                ? new ConnectionId(names[0], names[1].isEmpty() ? null : names[1], names[2].isEmpty() ? null : names[2])
                : ConnectionId.at(key);
    }

    static String undirected(String key) {
        return of(parse(key).undirected());
    }
}
