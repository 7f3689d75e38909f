package dev.extant.service.startup;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Lets SIGTERM and Ctrl-C cut a long step of the start short. Spring itself would wait for the start to end. */
public final class StartupInterrupter {
    private StartupInterrupter() {}

    /** If the JVM is told to exit meanwhile, the step is interrupted, and the JVM waits until it has tidied up. */
    public static <T> T during(Supplier<T> step) {
        Thread starter = Thread.currentThread();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread hook = new Thread(
                () -> {
                    starter.interrupt();
                    ended.join();
                },
                "extant-startup-interrupter");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            throw interrupted();
        }
        try {
            return step.get();
        } finally {
            ended.complete(true);
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook has begun, and ends by itself.
        }
    }

    public static StartupException interrupted() {
        return new StartupException("Extant was stopped while it was starting.", "Nothing is lost. Start it again.");
    }
}
