// The shapes that the API sends and takes.

/** @typedef {{maxDegree?: number, maxFiltration?: number, maxStem?: number}} Region */
/** @typedef {Record<string, number> | string[]} Generators */
/** @typedef {{field?: string, generators?: Generators, relations?: string[], commutative?: boolean | string, order?: string, p?: number}} AlgebraObject */
/** @typedef {{generators?: Generators, relations?: string[], basis?: Generators, actions?: string[]}} ModuleObject */
/** @typedef {{algebra: string | AlgebraObject, module?: string | ModuleObject | null, engine?: string}} Definition */
/** @typedef {Definition & Region & {kind?: string, by?: string[], of?: string[], classes?: string[]}} JobRequest */
/** @typedef {{status?: number, detail: string, pointer?: string, position?: number, names?: string[]}} Problem */
/** @typedef {{s: number, t: number, dimension: number}} Group */
/** @typedef {{region: Region, otherRegions?: Region[], groups: Group[]}} Table */
/** @typedef {{name: string, s: number, t: number}} Class */
/** @typedef {{nodes: Record<string, {label: string}>, edges: {source: string, target: string, label: string}[]}} Lines */
/** @typedef {{name: string, description: string, job: JobRequest}} Example */
/** @typedef {{algebras: Example[], modules: Example[], presentedAlgebras: Example[]}} Catalogue */
/** @typedef {Definition & {id: string, region: Region, generatorCount: number, storedBytes: number}} Resolution */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} kind
 * @property {"queued" | "running" | "succeeded" | "failed" | "cancelled"} status
 * @property {string | null} resolutionId
 * @property {Region} region
 * @property {{fraction: number}} progress
 * @property {number} generatorsReused
 * @property {number} generatorsComputed
 * @property {number} elapsedMillis
 * @property {string} createdAt
 * @property {Problem | null} error
 */

export {};
