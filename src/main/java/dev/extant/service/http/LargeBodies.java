package dev.extant.service.http;

import jakarta.servlet.ServletRequest;
import java.util.concurrent.Semaphore;
import org.springframework.stereotype.Component;

/** Bounds the large bodies that are being read at once, since reading one takes many times its size in memory. */
@Component
public class LargeBodies {
    private static final int SMALL_BYTES = 1 << 16;
    private static final int ROOM =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 64);
    private static final String ATTRIBUTE = Turn.class.getName();

    private final Semaphore room = new Semaphore(ROOM, true);

    /** The room that one reader holds. */
    public final class Turn implements AutoCloseable {
        private int held;

        /** Waits for room for a body of this size. One that is larger than all the room goes alone. */
        public Turn admit(long bytes) {
            if (bytes > SMALL_BYTES && held == 0) {
                held = (int) Math.min(bytes, ROOM);
                room.acquireUninterruptibly(held);
            }
            return this;
        }

        @Override
        public void close() {
            room.release(held);
            held = 0;
        }
    }

    public Turn turn() {
        return new Turn();
    }

    /** A turn that lasts as long as the request, and takes no room until {@link #admit} is called. */
    Turn turnOf(ServletRequest request) {
        Turn turn = turn();
        request.setAttribute(ATTRIBUTE, turn);
        return turn;
    }

    /** Waits until the body of a request, which is allowed in, may be read. */
    static void admit(ServletRequest request, long mostBytes) {
        if (request.getAttribute(ATTRIBUTE) instanceof Turn turn) {
            turn.admit(request.getContentLengthLong() < 0 ? mostBytes : request.getContentLengthLong());
        }
    }
}
