package io.utlx.examples.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.awaitility.Awaitility;

/** The topics and the consumer groups of one test, with its workers and all that they write. */
final class Deployment implements AutoCloseable {
    static final int PARTITIONS = 4;

    final String orders;
    final String invoices;
    final String rejected;
    final String payments;
    final String runs;
    final String rejectedPayments;

    private final Broker broker;
    private final String group;
    private final KafkaConsumer<String, byte[]> reader;
    private final List<WorkerProcess> workers = new ArrayList<>();
    private final List<ConsumerRecord<String, byte[]>> written = new ArrayList<>();

    Deployment(Broker broker, String group) throws Exception {
        this.broker = broker;
        this.group = group;
        orders = group + "-orders";
        invoices = group + "-invoices";
        rejected = group + "-rejected";
        payments = group + "-payments";
        runs = group + "-runs";
        rejectedPayments = group + "-rejected-payments";
        broker.admin()
                .createTopics(Stream.of(orders, invoices, rejected, payments, runs, rejectedPayments)
                        .map(topic -> new NewTopic(topic, PARTITIONS, (short) 1))
                        .toList())
                .all()
                .get();
        reader = new KafkaConsumer<>(
                Map.of("bootstrap.servers", broker.address(), "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        reader.assign(Stream.of(invoices, rejected, runs, rejectedPayments)
                .flatMap(topic -> IntStream.range(0, PARTITIONS).mapToObj(number -> new TopicPartition(topic, number)))
                .toList());
    }

    static String header(ConsumerRecord<?, ?> record, String name) {
        Header header = Objects.requireNonNull(record.headers().lastHeader(name), name);
        return new String(header.value(), StandardCharsets.UTF_8);
    }

    WorkerProcess startWorker(String name) throws IOException {
        WorkerProcess worker = new WorkerProcess(
                name,
                Map.of(
                        "kafka.brokers",
                        broker.address(),
                        "kafka.group",
                        group,
                        "topic.orders",
                        orders,
                        "topic.invoices",
                        invoices,
                        "topic.rejected",
                        rejected,
                        "topic.payments",
                        payments,
                        "topic.runs",
                        runs,
                        "topic.rejectedPayments",
                        rejectedPayments));
        workers.add(worker);
        return worker;
    }

    /** The bound is for a broken worker: one that has ended by itself fails the test at once. */
    void await(String what, Callable<Boolean> condition) {
        Awaitility.await(what + " (the logs of the workers are in target)")
                .atMost(Duration.ofMinutes(5))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(250))
                .failFast(() -> assertThat(workers).noneMatch(WorkerProcess::hasCrashed))
                .ignoreExceptionsMatching(failure -> failure.getCause() instanceof GroupIdNotFoundException)
                .until(condition);
    }

    Set<Integer> partitionsOf(WorkerProcess worker) throws Exception {
        return broker.admin().describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                .filter(member -> member.clientId().startsWith(worker.name()))
                .flatMap(member -> member.assignment().topicPartitions().stream())
                .map(TopicPartition::partition)
                .collect(Collectors.toSet());
    }

    /** How many orders the group has committed. */
    long committed() throws Exception {
        return committedBy(group);
    }

    long committedPayments() throws Exception {
        return committedBy(group + "-payments");
    }

    private long committedBy(String consumers) throws Exception {
        return broker
                .admin()
                .listConsumerGroupOffsets(consumers)
                .partitionsToOffsetAndMetadata()
                .get()
                .values()
                .stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    /** All invoices, payment runs and dead letters up to this moment. */
    List<ConsumerRecord<String, byte[]>> written() {
        Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            reader.poll(Duration.ofMillis(100)).forEach(written::add);
        }
        return List.copyOf(written);
    }

    void limitMessageBytes(String topic, int bytes) throws Exception {
        Collection<AlterConfigOp> change = List.of(new AlterConfigOp(
                new ConfigEntry("max.message.bytes", Integer.toString(bytes)), AlterConfigOp.OpType.SET));
        broker.admin()
                .incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), change))
                .all()
                .get();
    }

    @Override
    public void close() {
        workers.forEach(WorkerProcess::kill);
        reader.close();
    }
}
