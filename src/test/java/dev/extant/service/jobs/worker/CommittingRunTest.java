package dev.extant.service.jobs.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.store.Advance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommittingRunTest {
    private static final int CAPACITY = 4000;

    private final List<Advance> steps = Collections.synchronizedList(new ArrayList<>());

    @Test
    void reportsAreCommittedAsAnUnbrokenChainOfBoundedSteps() {
        CommittingRun run = run((step, fraction) -> steps.add(step));
        List<GeneratorBlock> blocks =
                IntStream.range(0, 1000).mapToObj(CommittingRunTest::block).toList();
        run.perform(() -> blocks.forEach(block -> run.completed(0, block.t(), List.of(block))));

        Frontier reached = Frontier.empty(0);
        for (Advance step : steps) {
            assertThat(step.from()).isEqualTo(reached);
            assertThat(step.blocks()).hasSizeLessThanOrEqualTo(CAPACITY / 100);
            reached = step.to();
        }
        assertThat(reached.reached(0)).isEqualTo(999);
        assertThat(steps.stream().flatMap(step -> step.blocks().stream())).containsExactlyElementsOf(blocks);
    }

    @Test
    void aReportThatLeavesAGapIsRefusedAndThoseBeforeItAreKept() {
        CommittingRun run = run((step, fraction) -> steps.add(step));
        assertThatThrownBy(() -> run.perform(() -> {
                    run.completed(0, 0, List.of(block(0)));
                    run.completed(0, 2, List.of(block(2)));
                }))
                .hasMessageContaining("do not follow");
        assertThat(steps.get(steps.size() - 1).to()).isEqualTo(new Frontier(0, List.of(0)));
    }

    @Test
    void aFiltrationCannotRunAheadOfTheOneBelow() {
        CommittingRun run = run((step, fraction) -> true);
        assertThatThrownBy(() -> run.perform(() -> run.completed(1, 5, List.of())))
                .hasMessageContaining("out of order");
    }

    @Test
    void aRefusedCommitStopsTheEngine() {
        CommittingRun run = run((step, fraction) -> false);
        assertThatThrownBy(() -> run.perform(() ->
                        IntStream.range(0, 1000).forEach(t -> run.completed(0, t, List.of(block(t))))))
                .matches(thrown -> new Interruption(thrown).isStop());
        assertThatThrownBy(run::checkpoint).isInstanceOf(CancellationException.class);
    }

    private static CommittingRun run(CommittingRun.Committer committer) {
        return new CommittingRun(
                1,
                Duration.ofMillis(250),
                new MemoryBudget(1000, spare -> {}).open(),
                new Backlog(Frontier.empty(0), List.of(), 0, CAPACITY),
                committer);
    }

    private static GeneratorBlock block(int t) {
        return new GeneratorBlock(0, t, t, 1, new byte[100]);
    }
}
