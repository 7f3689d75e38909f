package dev.extant.service.charts;

import dev.extant.service.store.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** An E3 page at p = 2, which charts can draw as E2 with its differentials too. */
public interface WithDifferentials extends Tabular {
    @Schema(name = "AdamsDifferential", description = "d_r of a generator.")
    record Differential(int r, String of, String value) {}

    /** The non-zero ones on the region. */
    List<Differential> differentials();

    /** Those into the region from outside it. */
    List<Differential> incoming();
}
