package io.utlx.examples.quickstart;

import io.utlx.error.UtlxException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.file.FileEndpoint;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.support.DefaultPollingConsumerPollStrategy;

/** Maps the orders in a folder to invoices, shows them and ends. */
public final class Quickstart extends RouteBuilder {
    private final Path folder;
    private final PrintStream out;
    private final CountDownLatch polled = new CountDownLatch(1);

    private Quickstart(Path folder, PrintStream out) {
        this.folder = folder;
        this.out = out;
    }

    public static void main(String[] args) throws Exception {
        run(Path.of(args.length > 0 ? args[0] : "orders"), System.out);
    }

    static void run(Path folder, PrintStream out) throws Exception {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("There is no folder " + folder.toAbsolutePath());
        }
        Quickstart routes = new Quickstart(folder, out);
        try (CamelContext camel = new DefaultCamelContext()) {
            camel.addRoutes(routes);
            camel.start();
            routes.polled.await();
        }
    }

    @Override
    public void configure() {
        onException(UtlxException.class).handled(true).process(exchange -> show(exchange, failure(exchange)));

        from(ordersOnce())
                .to("utlx:order-mapping.utlx")
                .process(exchange -> show(exchange, exchange.getMessage().getBody(String.class)));
    }

    /** Looks into the folder once, and leaves its files where they are. */
    private FileEndpoint ordersOnce() {
        FileEndpoint orders = endpoint(
                "file:orders?noop=true&includeExt=xml,json&sortBy=file:name&initialDelay=0&repeatCount=1",
                FileEndpoint.class);
        // Not in the URI, where some characters of a path would need escaping.
        orders.setFile(folder.toAbsolutePath().toFile());
        orders.setPollStrategy(new DefaultPollingConsumerPollStrategy() {
            @Override
            public void commit(Consumer consumer, Endpoint endpoint, int files) {
                if (files == 0) {
                    out.println("There is no .xml or .json file in " + folder);
                }
                polled.countDown();
            }

            @Override
            public boolean rollback(Consumer consumer, Endpoint endpoint, int retries, Exception cause) {
                out.println("Cannot read " + folder + ": " + cause);
                polled.countDown();
                return false;
            }
        });
        return orders;
    }

    private static String failure(Exchange exchange) {
        return "Not mapped: "
                + exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Exception.class)
                        .getMessage();
    }

    private void show(Exchange exchange, String text) {
        out.println("== " + exchange.getMessage().getHeader(Exchange.FILE_NAME));
        out.println(text);
    }
}
