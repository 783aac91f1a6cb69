package org.lambdaplan.app.server;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import org.lambdaplan.app.CommandFailure;
import org.lambdaplan.model.BadInputException;
import org.lambdaplan.model.Limits;

/** Finds out early whether a port can be used, so that the user gets a remedy instead of a stack trace. */
final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    static void requireFree(String host, int port, String flag) {
        Limits.requireRange(flag, port, 1, 65_535);
        try {
            bind(host, port);
        } catch (UnknownHostException e) {
            throw new BadInputException("--host " + host + " is not a known name or address", e);
        } catch (IOException e) {
            throw new CommandFailure(
                    "cannot listen on " + host + ":" + port + " (" + e.getMessage()
                            + "): stop what uses that port, or choose another with " + flag,
                    e);
        }
    }

    /** {@code port} where it is free on loopback, and else any that is. */
    static int preferably(int port) throws IOException {
        try {
            return bind(LOOPBACK, port);
        } catch (BindException taken) {
            return anyFree();
        }
    }

    static int anyFree() throws IOException {
        return bind(LOOPBACK, 0);
    }

    private static int bind(String host, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        }
    }
}
