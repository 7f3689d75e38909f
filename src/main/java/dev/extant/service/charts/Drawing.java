package dev.extant.service.charts;

import dev.extant.service.store.Tabular;

/**
 * What a chart is to show.
 *
 * @param ofResolution whether the table is the resolution's own, and not Ext with other coefficients
 * @param adapted whether the dots are the adapted basis, or the generators
 * @param turned for a result with differentials: whether to draw its own page, or E2 with the differentials
 */
public record Drawing(Tabular result, boolean ofResolution, boolean adapted, boolean turned) {}
