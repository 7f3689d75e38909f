package dev.extant.service.jobs;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface JobRepository extends Repository<Job, UUID> {
    Job save(Job job);

    Job saveAndFlush(Job job);

    void delete(Job job);

    List<Job> findByEndedAtNullOrderByOrdinal();

    Optional<Job> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Job> findLockedById(UUID id);

    @Query(
            "SELECT job FROM Job job WHERE job.resolutionId = :resolutionId AND job.kind = 'resolution' AND job.status = RUNNING")
    List<Job> findExtending(UUID resolutionId);

    List<Job> findByParentIdOrderByOrdinal(UUID parentId);

    @Query("SELECT job.id FROM Job job WHERE job.parentId = :parentId AND job.endedAt IS NULL")
    List<UUID> findOpenChildren(UUID parentId);

    long countByParentIdNullAndEndedAtNull();

    long countByParentIdNullAndEndedAtNullAndStatus(JobStatus status);

    List<Job> findByParentIdNullAndStatusInAndOrdinalLessThanOrderByOrdinalDesc(
            Collection<JobStatus> statuses, long ordinal, Limit limit);

    @Query("SELECT job.id FROM Job job WHERE job.id IN :ids AND job.endedAt IS NULL")
    Set<UUID> findOpenAmong(Collection<UUID> ids);

    boolean existsByResultKeyAndEndedAtNullAndOrdinalLessThan(String resultKey, long ordinal);
}
