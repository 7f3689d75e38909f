// Fetches a table with its chart.

import { json } from "./api.js";
import { note } from "./dom.js";

/** @import {Classes} from "./classes.js" */
/** @import {ChartData, Region, Table} from "./types.js" */

/** It ends in a query, to which more can be added. @param {string} id @param {Region} region */
export const tableRoute = (id, region) =>
  `/resolutions/${id}/ext?${new URLSearchParams(Object.entries(region).map(([name, bound]) => [name, String(bound)]))}`;

/**
 * Returns what the user should know of it. A table whose chart is refused still has its dots.
 * @param {Classes} classes
 * @param {string} route ends in a query
 * @param {boolean} adapted
 * @param {() => void} [preview] shows the dots alone, if none were known, while the lines are on their way
 */
export async function loadChart(classes, route, adapted, preview) {
  /** @type {[Table, ChartData | Error]} */
  const [table, chart] = await Promise.all([
    json(route).then((/** @type {Table} */ dots) => {
      if (preview && classes.count === 0) {
        classes.setTable(dots);
        preview();
      }
      return dots;
    }),
    json(`${route}&format=chart&classes=${adapted ? "adapted" : "generators"}`).catch((error) => error),
  ]);
  classes.setTable(table);
  classes.setChart(chart instanceof Error ? { field: "Q", dots: [], lines: [], factors: [] } : chart);
  if (classes.count === 0) return [note("Ext has no class in what is computed. Extend to look further.")];
  return chart instanceof Error ? [note(`Products are not drawn. ${chart.message}`)] : [];
}
