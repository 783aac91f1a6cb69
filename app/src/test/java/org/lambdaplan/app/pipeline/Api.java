package org.lambdaplan.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.stream.Stream;

/** One process's HTTP side. */
record Api(int port) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** The status is 0 where nothing answers. */
    record Answer(int status, String text) {
        JsonNode json() {
            try {
                return status / 100 == 2 ? JSON.readTree(text) : JSON.missingNode();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Answer expect(Integer... statuses) {
            assertThat(status).as(text).isIn((Object[]) statuses);
            return this;
        }
    }

    Answer get(String path) {
        return call("GET", path, "");
    }

    Answer call(String method, String path, String body) {
        try {
            var request =
                    request(path).method(method, BodyPublishers.ofString(body)).timeout(Duration.ofSeconds(30));
            HttpResponse<String> response = CLIENT.send(request.build(), BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body());
        } catch (IOException e) {
            return new Answer(0, e.toString());
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    Stream<String> lines(String path) throws IOException, InterruptedException {
        return CLIENT.send(request(path).build(), BodyHandlers.ofLines()).body();
    }

    boolean isReady() {
        return get("/q/health/ready").status() == 200;
    }

    /** The sum over the Prometheus series whose line starts with {@code name}. */
    double metric(String name) {
        return get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }
}
