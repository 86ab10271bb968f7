package io.utlx.internal.editor.playground;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running playground: one page and its requests, on the loopback interface. */
public final class Playground implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Gate gate;

    /**
     * Starts one.
     *
     * @throws IOException if a file of the setup cannot be read, or the port is taken
     */
    public Playground(Setup setup) throws IOException {
        Api api;
        try {
            api = new Api(setup, new Lanes(threads));
        } catch (Rejection e) {
            throw new IOException(e.getMessage(), e);
        }
        // Else the JDK's server holds back each small answer for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            server = HttpServer.create(new InetSocketAddress(loopback, setup.port()), 0);
        } catch (BindException e) {
            throw new IOException("cannot listen on port " + setup.port() + ": " + e.getMessage(), e);
        }
        gate = new Gate(server.getAddress().getPort(), api);
        server.createContext("/", gate);
        server.setExecutor(threads);
        server.start();
    }

    /** The address of the page, with its token. */
    public URI address() {
        return gate.address();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
