package io.utlx.examples.kafka;

import org.apache.camel.main.Main;

/** One member of the consumer group. It runs until it is stopped. */
public final class Worker {
    private Worker() {}

    public static void main(String[] args) throws Exception {
        Main main = new Main();
        main.configure().addRoutesBuilder(new InvoiceRoute());
        main.configure().addRoutesBuilder(new PaymentRunRoute());
        main.run(args);
    }
}
