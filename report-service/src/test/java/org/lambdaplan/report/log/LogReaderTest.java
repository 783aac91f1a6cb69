package org.lambdaplan.report.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;
import org.lambdaplan.report.view.Projection.Bookmark;

class LogReaderTest {
    private static final String TOPIC = "plans";

    private final MockConsumer<String, byte[]> log = new MockConsumer<>("earliest");
    private final LogReader reader = new LogReader(log, List.of(TOPIC), List.of(new Bookmark(TOPIC, 0, 4, 400)));

    @Test
    void goesOnAfterTheLastRecordApplied() {
        surveyLogEndingAt(7);
        append(4, 400);
        append(5, 500);

        assertThat(LogReader.reached(reader.poll())).containsExactly(new Bookmark(TOPIC, 0, 5, 500));
        assertThat(reader.lag()).isEqualTo(1);
    }

    @Test
    void aLogThatEndsBeforeTheBookmarkIsAnother() {
        assertThatThrownBy(() -> surveyLogEndingAt(4)).isInstanceOf(LogReader.OtherLogException.class);
    }

    @Test
    void aLogWithAnotherRecordAtTheBookmarkIsAnother() {
        surveyLogEndingAt(7);
        append(4, 999);

        assertThatThrownBy(reader::poll).isInstanceOf(LogReader.OtherLogException.class);
    }

    private void surveyLogEndingAt(long end) {
        log.updatePartitions(TOPIC, List.of(new PartitionInfo(TOPIC, 0, null, null, null)));
        log.updateEndOffsets(Map.of(new TopicPartition(TOPIC, 0), end));
        reader.survey();
    }

    private void append(long offset, long written) {
        log.addRecord(new ConsumerRecord<>(
                TOPIC,
                0,
                offset,
                written,
                TimestampType.CREATE_TIME,
                0,
                0,
                "key",
                new byte[0],
                new RecordHeaders(),
                Optional.empty()));
    }
}
