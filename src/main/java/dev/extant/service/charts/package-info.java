/** Ext tables as spreadsheets, Betti tables and charts, in the formats that other programs read. */
@NullMarked
package dev.extant.service.charts;

import org.jspecify.annotations.NullMarked;
