package dev.extant.service.jobs.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.resolution.MemoryLimitException;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private long spare;
    private final MemoryBudget budget = new MemoryBudget(1000, bytes -> spare = bytes);

    @Test
    void aSmallJobRunsBesideOneThatTookAllItMay() {
        MemoryBudget.Share large = budget.open();
        large.require(large.limit());
        assertThat(budget.open().limit()).isEqualTo(50);
    }

    @Test
    void aJobThatOthersCrowdOutCanLaterHaveItAll() {
        MemoryBudget.Share first = budget.open();
        MemoryBudget.Share second = budget.open();
        first.require(600);
        assertThatThrownBy(() -> second.require(500)).isInstanceOf(MemoryLimitException.class);
        assertThat(second.wasCrowded()).isTrue();
        assertThat(second.tryClaimAll()).isFalse();

        first.close();
        assertThat(second.tryClaimAll()).isTrue();
        second.require(1);
        assertThat(budget.open().limit()).isEqualTo(50);
        assertThat(second.limit()).isEqualTo(900);
    }

    @Test
    void whatNoJobMayHaveIsNotWorthWaitingFor() {
        budget.open().require(10);
        MemoryBudget.Share greedy = budget.open();
        assertThatThrownBy(() -> greedy.require(901)).isInstanceOf(MemoryLimitException.class);
        assertThat(greedy.wasCrowded()).isFalse();
    }

    @Test
    void keptStateGivesWayToRunningJobs() {
        MemoryBudget.Share share = budget.open();
        share.require(800);
        assertThat(spare).isEqualTo(100);
        share.close();
        assertThat(spare).isEqualTo(500);
    }
}
