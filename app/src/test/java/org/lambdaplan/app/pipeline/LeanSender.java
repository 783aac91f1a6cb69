package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Posts snapshots over one connection, at so little cost that the cores are left to the product. */
final class LeanSender implements AutoCloseable {
    private static final String LENGTH = "content-length:";

    private final Socket socket;
    private final BufferedReader answers;
    private final String head;

    LeanSender(NetworkClient network) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), network.ingest().port());
        socket.setTcpNoDelay(true);
        answers = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
        head = "POST /api/ingest/networks/" + network.id() + "/snapshots HTTP/1.1\r\nHost: 127.0.0.1\r\n" + LENGTH;
    }

    /** Returns once the snapshot, which must be ASCII, is accepted. */
    void submit(String json) throws IOException {
        socket.getOutputStream().write((head + json.length() + "\r\n\r\n" + json).getBytes(StandardCharsets.US_ASCII));
        assertThat(answers.readLine()).startsWith("HTTP/1.1 202");
        long length = 0;
        for (String header = answers.readLine(); !header.isEmpty(); header = answers.readLine()) {
            if (header.toLowerCase(Locale.ROOT).startsWith(LENGTH)) {
                length = Long.parseLong(header.substring(LENGTH.length()).strip());
            }
        }
        assertThat(answers.skip(length)).isEqualTo(length);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
