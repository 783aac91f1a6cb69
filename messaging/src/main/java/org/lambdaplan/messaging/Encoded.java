package org.lambdaplan.messaging;

/** A record with its JSON, so that one whose size must be known first is still encoded only once. */
public final class Encoded<T extends Stored> implements Stored {
    /** Leaves room for Kafka's headers, and for a record that is kept inside another. */
    private static final int LARGEST_BYTES = Topic.MAX_RECORD_BYTES - (64 << 10);

    private final T record;
    private final byte[] json;

    public Encoded(T record) {
        this.record = record;
        json = Codec.encode(record);
    }

    public T record() {
        return record;
    }

    /** Whether Kafka will take it. */
    public boolean fits() {
        return json.length <= LARGEST_BYTES;
    }

    @Override
    public Topic topic() {
        return record.topic();
    }

    @Override
    public String key() {
        return record.key();
    }

    byte[] json() {
        return json;
    }
}
