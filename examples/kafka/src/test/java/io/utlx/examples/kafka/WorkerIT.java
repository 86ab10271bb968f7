package io.utlx.examples.kafka;

import static io.utlx.examples.kafka.Deployment.PARTITIONS;
import static io.utlx.examples.kafka.Deployment.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerIT {
    private static final int ORDERS = 20_000;

    private static Broker broker;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        broker = new Broker(folder);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Test
    void everyOrderArrivesThoughAWorkerIsKilled() throws Exception {
        try (Deployment deployment = new Deployment(broker, "failover")) {
            WorkerProcess victim = deployment.startWorker("victim");
            WorkerProcess survivor = deployment.startWorker("survivor");
            deployment.await(
                    "both workers have partitions",
                    () -> !deployment.partitionsOf(victim).isEmpty()
                            && !deployment.partitionsOf(survivor).isEmpty());
            List<Order> orders = IntStream.range(0, ORDERS).mapToObj(Order::new).toList();
            broker.send(orders.stream()
                    .map(order -> order.toRecord(deployment.orders))
                    .toList());

            deployment.await(
                    "the victim is at work", () -> doneBy(victim, deployment).size() >= 1_000);
            Set<Integer> orphaned = deployment.partitionsOf(victim);
            victim.kill();
            deployment.await("all orders are committed", () -> deployment.committed() == ORDERS);

            // All orders were in the topic before the kill, so any that the victim left prove that it died mid-run.
            Set<Order> doneByVictim = doneBy(victim, deployment);
            long takenOver = doneBy(survivor, deployment).stream()
                    .filter(order -> orphaned.contains(order.partition()) && !doneByVictim.contains(order))
                    .count();
            assertThat(takenOver).as("orders that the victim left").isPositive();

            List<ConsumerRecord<String, byte[]>> written = deployment.written();
            Set<Order> arrived = written.stream().map(Order::of).collect(Collectors.toSet());
            assertThat(orders.stream().filter(order -> !arrived.contains(order)))
                    .as("lost orders")
                    .isEmpty();
            for (ConsumerRecord<String, byte[]> record : written) {
                Order.of(record).verify(record, deployment);
            }
            System.out.printf(
                    "The victim wrote %d orders and left %d; %d were written twice%n",
                    doneByVictim.size(), takenOver, written.size() - ORDERS);
        }
    }

    @Test
    void anOrderIsNotCommittedUntilATopicTakesIt() throws Exception {
        try (Deployment deployment = new Deployment(broker, "refusal")) {
            deployment.limitMessageBytes(deployment.invoices, 2_000);
            deployment.limitMessageBytes(deployment.rejected, 2_000);
            byte[] large = order("x".repeat(5_000));
            // Every partition has one, so that one poll holds orders of other partitions behind the first failure.
            List<ProducerRecord<String, byte[]>> orders = new ArrayList<>();
            for (int partition = 0; partition < PARTITIONS; partition++) {
                orders.add(new ProducerRecord<>(deployment.orders, partition, "before" + partition, order("Ann")));
                orders.add(new ProducerRecord<>(deployment.orders, partition, "large" + partition, large));
                orders.add(new ProducerRecord<>(deployment.orders, partition, "after" + partition, order("Bob")));
            }
            broker.send(orders);

            WorkerProcess worker = deployment.startWorker("refused");
            deployment.await("a second failed write", () -> failedWrites(worker) >= 2);
            assertThat(deployment.committed()).isLessThanOrEqualTo(PARTITIONS);
            assertThat(deployment.written()).extracting(ConsumerRecord::key).allMatch(key -> key.startsWith("before"));

            deployment.limitMessageBytes(deployment.rejected, 10_000);
            deployment.await("all orders are committed", () -> deployment.committed() == orders.size());
            assertThat(deployment.written())
                    .extracting(ConsumerRecord::key)
                    .hasSameElementsAs(orders.stream().map(ProducerRecord::key).toList());
            assertThat(deployment.written())
                    .filteredOn(record -> record.key().startsWith("large"))
                    .allSatisfy(letter -> {
                        assertThat(letter.topic()).isEqualTo(deployment.rejected);
                        assertThat(letter.value()).isEqualTo(large);
                        assertThat(letter.headers().lastHeader("Content-Type")).isNull();
                        assertThat(header(letter, "reason")).contains("RecordTooLargeException");
                    });
        }
    }

    @Test
    void batchesOfPaymentsAddUpAndABadOneIsSetAside() throws Exception {
        try (Deployment deployment = new Deployment(broker, "batches")) {
            List<Payment> payments =
                    IntStream.range(0, 1_000).mapToObj(Payment::new).toList();
            broker.send(payments.stream()
                    .map(payment -> payment.toRecord(deployment.payments))
                    .toList());
            deployment.startWorker("batching");
            deployment.await("all payments are committed", () -> deployment.committedPayments() == payments.size());

            Set<Payment> added = new HashSet<>();
            Set<Payment> rejected = new HashSet<>();
            int largestRun = 0;
            for (ConsumerRecord<String, byte[]> record : deployment.written()) {
                if (record.topic().equals(deployment.runs)) {
                    List<Payment> run = Payment.verifyRun(record);
                    added.addAll(run);
                    largestRun = Math.max(largestRun, run.size());
                } else {
                    rejected.add(Payment.verifyDeadLetter(record));
                }
            }
            assertThat(largestRun).isGreaterThan(1);
            assertThat(rejected).hasSize(3).allMatch(Payment::isBad);
            assertThat(added).hasSize(payments.size() - 3).noneMatch(Payment::isBad);
        }
    }

    private static byte[] order(String customer) {
        return ("<order id='1'><customer>" + customer + "</customer><country>NL</country></order>").getBytes(UTF_8);
    }

    private static long failedWrites(WorkerProcess worker) throws Exception {
        return worker.log()
                .lines()
                .filter(line -> line.contains("Error during processing"))
                .count();
    }

    private static Set<Order> doneBy(WorkerProcess worker, Deployment deployment) {
        return deployment.written().stream()
                .filter(record -> header(record, "worker").equals(worker.name()))
                .map(Order::of)
                .collect(Collectors.toSet());
    }
}
