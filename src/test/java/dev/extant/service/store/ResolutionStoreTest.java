package dev.extant.service.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The store's own rules, on blocks of arbitrary bytes. */
class ResolutionStoreTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private final ResolutionStore store = service.bean(ResolutionStore.class);

    @Test
    void blocksComeBackAsTheyWereAppended() {
        UUID id = begin("roundTrip");
        byte[] large = new byte[3 * GeneratorBlock.TARGET_BYTES];
        new Random(1).nextBytes(large);
        List<GeneratorBlock> blocks = List.of(
                new GeneratorBlock(0, 0, 0, 1, new byte[0]), new GeneratorBlock(0, 2, 1, 2, large), block(0, 2, 3));
        store.append(id, new Advance(frontier(), frontier(3), blocks));

        StoredResolution stored = store.snapshot(store.get(id));
        assertThat(stored.frontier()).isEqualTo(frontier(3));
        assertThat(stored.blocks(0)).isEqualTo(blocks);
        assertThat(stored.degrees(0)).containsExactly(0, 2, 2, 2);
        assertThat(store.groups(store.get(id), Selection.ALL))
                .containsExactly(new ExtTable.Group(0, 0, 1), new ExtTable.Group(0, 2, 3));
    }

    @Test
    void aSnapshotDoesNotSeeWhatIsStoredLater() {
        UUID id = begin("snapshot");
        store.append(id, new Advance(frontier(), frontier(1), List.of(block(0, 0, 0))));
        StoredResolution early = store.snapshot(store.get(id));
        store.append(id, new Advance(frontier(1), frontier(2, 2), List.of(block(0, 2, 1), block(1, 1, 0))));

        assertThat(early.blocks(0)).containsExactly(block(0, 0, 0));
        assertThat(early.degrees(1)).isEmpty();
    }

    @Test
    void whatAnotherWriterHasStoredIsNotStoredTwiceAndNoGapIsLeft() {
        UUID id = begin("staleWriter");
        store.append(id, new Advance(frontier(), frontier(4), List.of(block(0, 0, 0))));

        assertThat(store.append(id, new Advance(frontier(), frontier(6), List.of(block(0, 0, 0), block(0, 5, 1)))))
                .containsExactly(block(0, 5, 1));
        assertThat(store.append(id, new Advance(frontier(), frontier(2), List.of(block(0, 0, 0)))))
                .isEmpty();
        assertThatThrownBy(() -> store.append(id, new Advance(frontier(7), frontier(8), List.of())))
                .hasMessageContaining("stands at 6");
        assertThat(store.get(id).generatorCount()).isEqualTo(2);
        assertThat(store.get(id).frontier()).isEqualTo(frontier(6));
    }

    @Test
    void theFrontierStaysIfItsGeneratorsCannotBeStored() {
        UUID id = begin("atomic");
        assertThatThrownBy(() ->
                        store.append(id, new Advance(frontier(), frontier(4), List.of(block(0, 0, 0), block(0, 1, 0)))))
                .isInstanceOf(DataIntegrityViolationException.class);
        assertThat(store.get(id).frontier()).isEqualTo(frontier());
    }

    @Test
    void aDamagedDifferentialIsNeverServedAndExtDoesNotNeedIt() {
        UUID id = begin("damaged");
        store.append(id, new Advance(frontier(), frontier(0), List.of(block(0, 0, 0))));
        service.bean(JdbcClient.class)
                .sql("UPDATE generator_blocks SET differentials = set_bit(differentials, 9, 0) WHERE resolution_id = ?")
                .param(id)
                .update();

        assertThat(service.get("/api/v1/resolutions/" + id + "/generators")
                        .expect(500)
                        .detail())
                .contains("g0_0", "checksum");
        assertThat(service.get("/api/v1/resolutions/" + id + "/ext")
                        .expect(200)
                        .json()
                        .path("groups"))
                .hasSize(1);
    }

    private UUID begin(String letter) {
        JsonNode algebra = JsonMapper.shared().valueToTree(Map.of("field", "F2", "generators", Map.of(letter, 1)));
        Definition definition = service.bean(Definitions.class).read(algebra, null);
        return store.choose(new ResolutionRequest(definition, definition.engineNames()), Region.through(9))
                .id();
    }

    private static Frontier frontier(Integer... degrees) {
        return new Frontier(0, List.of(degrees));
    }

    private static GeneratorBlock block(int s, int t, int first) {
        return new GeneratorBlock(s, t, first, 1, new byte[] {1, 2, 3});
    }
}
