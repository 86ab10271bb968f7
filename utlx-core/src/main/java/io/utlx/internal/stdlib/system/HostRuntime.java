package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Version;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;

/** The engine, the Java runtime and the machine. */
final class HostRuntime implements Topic {
    private static final long MEGABYTE = 1 << 20;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("version", "The version of this engine, which starts with three numbers, as `1.2.3` does.")
                .example("version() != ''", "true")
                .takes()
                .returns(STRING, Version::current);

        declareProperty(catalog, "platform", "The name of the operating system", "os.name");
        declareProperty(catalog, "osVersion", "The version of the operating system", "os.version");
        declareProperty(catalog, "osArch", "The architecture of the processor", "os.arch");
        declareProperty(catalog, "javaVersion", "The version of Java", "java.version");
        declareProperty(catalog, "currentDir", "The working directory", "user.dir");
        declareProperty(catalog, "homeDir", "The home directory of the process's account", "user.home");
        declareProperty(catalog, "tempDir", "The directory for temporary files", "java.io.tmpdir");
        declareProperty(catalog, "username", "The account that the process runs under", "user.name");

        catalog.define("availableProcessors", "How many processors Java may use.")
                .hostAccess()
                .example("availableProcessors() >= 1", "true")
                .takes()
                .returns(INT, () -> Runtime.getRuntime().availableProcessors());

        catalog.define("uptime", "How long Java has been running, in whole milliseconds.")
                .hostAccess()
                .example("uptime() > 0", "true")
                .takes()
                .returns(LONG, () -> ManagementFactory.getRuntimeMXBean().getUptime());

        catalog.define("memoryInfo", """
                        The heap in bytes, as `maxMemory`, `totalMemory`, `freeMemory` and `usedMemory` (total less \
                        free), and in whole megabytes of 1,048,576 bytes, as `maxMemoryMB` and so on.""")
                .hostAccess()
                .example("memoryInfo().usedMemoryMB <= memoryInfo().maxMemoryMB", "true")
                .takes()
                .returns(OBJECT, HostRuntime::memoryInfo);

        catalog.define("runtimeInfo", """
                        Facts about the process in one object: `utlxVersion`, `javaVersion`, `javaVendor`, `javaHome`, \
                        `osName`, `osVersion`, `osArch`, `availableProcessors`, the four byte counts of `memoryInfo`, \
                        `currentDir`, `homeDir`, `tempDir`, `userName`, `uptime`, `startTime` (in Unix milliseconds) \
                        and `pid`.""")
                .hostAccess()
                .example("runtimeInfo().utlxVersion == version()", "true")
                .takes()
                .returns(OBJECT, HostRuntime::runtimeInfo);
    }

    private static void declareProperty(Catalog catalog, String name, String meaning, String property) {
        catalog.define(name, meaning + ", from the system property `" + property + "`.")
                .hostAccess()
                .example(name + "() == systemProperty('" + property + "')", "true")
                .takes()
                .returns(STRING, () -> property(property));
    }

    private static String property(String name) {
        return HostSettings.property(name).orElse("unknown");
    }

    private static ObjectValue heap() {
        Runtime runtime = Runtime.getRuntime();
        long total = runtime.totalMemory();
        long free = runtime.freeMemory();
        return ObjectValue.builder()
                .put("maxMemory", NumberValue.of(runtime.maxMemory()))
                .put("totalMemory", NumberValue.of(total))
                .put("freeMemory", NumberValue.of(free))
                .put("usedMemory", NumberValue.of(total - free))
                .build();
    }

    private static ObjectValue memoryInfo() {
        ObjectValue heap = heap();
        ObjectValue.Builder info = ObjectValue.builder().putAll(heap);
        for (String key : heap.keys()) {
            info.put(key + "MB", NumberValue.of(((NumberValue) heap.get(key)).longValue() / MEGABYTE));
        }
        return info.build();
    }

    private static ObjectValue runtimeInfo() {
        RuntimeMXBean process = ManagementFactory.getRuntimeMXBean();
        return ObjectValue.builder()
                .put("utlxVersion", Version.current())
                .put("javaVersion", property("java.version"))
                .put("javaVendor", property("java.vendor"))
                .put("javaHome", property("java.home"))
                .put("osName", property("os.name"))
                .put("osVersion", property("os.version"))
                .put("osArch", property("os.arch"))
                .put("availableProcessors", NumberValue.of(Runtime.getRuntime().availableProcessors()))
                .putAll(heap())
                .put("currentDir", property("user.dir"))
                .put("homeDir", property("user.home"))
                .put("tempDir", property("java.io.tmpdir"))
                .put("userName", property("user.name"))
                .put("uptime", NumberValue.of(process.getUptime()))
                .put("startTime", NumberValue.of(process.getStartTime()))
                .put("pid", NumberValue.of(ProcessHandle.current().pid()))
                .build();
    }
}
