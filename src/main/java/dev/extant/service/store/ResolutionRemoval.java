package dev.extant.service.store;

import dev.extant.service.problem.Problem;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Deletes a resolution with all that depends on it: its generators, chain maps, results and ended jobs. */
@Component
public class ResolutionRemoval {
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    ResolutionRemoval(JdbcClient jdbc, TransactionTemplate transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    public void delete(UUID id) {
        transactions.executeWithoutResult(transaction -> {
            // This lock waits for jobs that are being submitted, and holds up those that come later.
            String key = jdbc.sql("SELECT definition_key FROM resolutions WHERE id = ? FOR UPDATE")
                    .param(id)
                    .query(String.class)
                    .optional()
                    .orElseThrow(() -> ResolutionStore.unknown(id.toString()));
            requireUnused(id);
            jdbc.sql("""
        WITH gone AS (DELETE FROM jobs WHERE ? = ANY (resolution_ids) RETURNING result_key)
        DELETE FROM results WHERE key IN (SELECT result_key FROM gone)""").param(id).update();
            jdbc.sql("DELETE FROM resolutions WHERE id = ?").param(id).update();
            jdbc.sql(
                            "DELETE FROM definitions WHERE key = :key AND NOT EXISTS (SELECT FROM resolutions WHERE definition_key = :key)")
                    .param("key", key)
                    .update();
        });
        jdbc.sql("VACUUM (SKIP_LOCKED) generator_blocks, chain_maps, results").update();
    }

    private void requireUnused(UUID id) {
        jdbc.sql("SELECT coalesce(parent_id, id) FROM jobs WHERE ended_at IS NULL AND ? = ANY (resolution_ids) LIMIT 1")
                .param(id)
                .query(UUID.class)
                .optional()
                .ifPresent(job -> {
                    throw new Problem(
                                    HttpStatus.CONFLICT,
                                    "The job " + job
                                            + " is using this resolution. Cancel it or let it end, then delete again.")
                            .with("jobId", job);
                });
    }
}
