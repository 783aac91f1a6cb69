package org.lambdaplan.ingest;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.lambdaplan.messaging.kafka.KafkaUnavailableException;
import org.lambdaplan.web.ProblemException;

/** Tells a sender to try again while Kafka is away. */
public class OutageMapper {
    private static final int RETRY_SECONDS = 5;

    @ServerExceptionMapper
    public Response unavailable(KafkaUnavailableException outage) {
        return Response.status(Response.Status.SERVICE_UNAVAILABLE)
                .type("application/problem+json")
                .header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                .entity(new ProblemException(503, String.valueOf(outage.getMessage())).problem())
                .build();
    }
}
