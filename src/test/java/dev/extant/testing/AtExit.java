package dev.extant.testing;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.slf4j.LoggerFactory;

/** Closes what all tests share, newest first, so that a service stops before its database. */
final class AtExit {
    private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtExit::closeAll));
    }

    private AtExit() {}

    static void close(AutoCloseable resource) {
        OPEN.push(resource);
    }

    private static void closeAll() {
        for (AutoCloseable resource : OPEN) {
            try {
                resource.close();
            } catch (Exception e) {
                LoggerFactory.getLogger(AtExit.class).warn("Could not close {}", resource, e);
            }
        }
    }
}
