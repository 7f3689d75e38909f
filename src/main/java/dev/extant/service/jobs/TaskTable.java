package dev.extant.service.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Adds tasks to db-scheduler's queue, within the caller's transaction. Any process on the database may take them. */
@Component
public class TaskTable {
    public static final String JOB = "job";
    public static final String RANGE = "range";

    private final SchedulerClient client;
    private final JdbcClient jdbc;

    TaskTable(DataSource dataSource, JdbcClient jdbc) {
        this.jdbc = jdbc;
        client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource), List.of())
                .build();
    }

    void addJob(UUID job) {
        client.scheduleIfNotExists(new TaskInstance<Void>(JOB, job.toString()), Instant.now());
    }

    public void addRange(UUID job, int first) {
        client.scheduleIfNotExists(new TaskInstance<Void>(RANGE, job + "/" + first), Instant.now());
    }

    /** The jobs whose next turn is not due yet. */
    public Set<UUID> sleepingJobs() {
        return jdbc.sql(
                        "SELECT task_instance FROM scheduled_tasks WHERE task_name = ? AND NOT picked AND execution_time > now()")
                .param(JOB)
                .query((row, number) -> job(row.getString(1)))
                .set();
    }

    /** Makes their turns due now. */
    public void wake(List<UUID> jobs) {
        if (!jobs.isEmpty()) {
            jdbc.sql(
                            "UPDATE scheduled_tasks SET execution_time = now() WHERE task_name = ? AND NOT picked AND task_instance = ANY (?)")
                    .param(JOB)
                    .param(jobs.stream().map(UUID::toString).toArray(String[]::new))
                    .update();
        }
    }

    /** The job that a task of either kind belongs to. */
    public static UUID job(String instance) {
        return UUID.fromString(instance.split("/", -1)[0]);
    }

    public static int firstFiltration(String instance) {
        return Integer.parseInt(instance.split("/", -1)[1]);
    }
}
