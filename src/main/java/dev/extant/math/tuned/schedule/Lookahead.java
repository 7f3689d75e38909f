package dev.extant.math.tuned.schedule;

import dev.extant.math.tuned.basis.FreeBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/**
 * Builds the working state of a differential on a second thread before a chain map needs it, which saves about a fifth of the time of a large one. That state does not depend on the map.
 */
public final class Lookahead {
    /** Smaller modules are not worth a hand-over. */
    private static final int LARGE = 1000;

    private record Request(int s, int top, int goal) {}

    private static final Request END = new Request(0, 0, 0);

    private final Setting setting;
    private final TunedResolution resolution;
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private volatile int current;

    public Lookahead(Setting setting, TunedResolution resolution) {
        this.setting = setting;
        this.resolution = resolution;
    }

    /** Says that d_s is in use through a degree, and that d_{s+1} will be. */
    public void expect(int s, int top, int goal) {
        current = s;
        if (resolution.term(s - 1).module().size(top, 0) > LARGE) {
            requests.add(new Request(s + 1, top, goal));
        }
    }

    /** Does work on this thread, while a second one, if the job has it, looks ahead. */
    public <T> T beside(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        Runnable own = () -> {
            try {
                result.add(work.get());
            } finally {
                current = Integer.MAX_VALUE;
                requests.add(END);
            }
        };
        setting.workspace.together(own, Math.min(1, setting.workspace.threads() - 1), this::serve);
        return result.get(0);
    }

    private void serve() {
        try {
            for (Request request = requests.take(); !request.equals(END); request = requests.take()) {
                prepare(
                        request.s(),
                        Math.min(request.top(), resolution.term(request.s()).reached()),
                        request.goal());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void prepare(int s, int top, int goal) {
        FreeBasis module = resolution.term(s).module();
        for (int t = module.bottom() + 1; t <= top && s >= current; t++) {
            int m = setting.vanishing.choose(module, s - 1, t, setting.letters.count());
            resolution.differentials().get(s, t, m, goal).cycleEnds(t, m);
        }
    }
}
