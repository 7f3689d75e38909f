package dev.extant.service.store;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

public interface ResolutionRepository extends Repository<Resolution, UUID> {
    Optional<Resolution> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Resolution> findLockedById(UUID id);

    List<Resolution> findByOrdinalLessThanOrderByOrdinalDesc(long ordinal, Limit limit);

    @Modifying
    @Query(nativeQuery = true, value = """
            INSERT INTO resolutions (id, definition_key, engine, block_format, bottom_degree)
            VALUES (:id, :definitionKey, :engine, :blockFormat, :bottomDegree) ON CONFLICT DO NOTHING""")
    void insertIfAbsent(UUID id, String definitionKey, String engine, String blockFormat, int bottomDegree);

    /** It never waits, so that two jobs that name each other's resolutions cannot deadlock. */
    @Modifying
    @Query(
            nativeQuery = true,
            value =
                    "UPDATE resolutions SET name = :name WHERE id IN (SELECT id FROM resolutions WHERE id = :id AND name IS NULL FOR NO KEY UPDATE SKIP LOCKED)")
    void nameIfUnnamed(UUID id, String name);
}
