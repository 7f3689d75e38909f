// The shapes that the API sends and takes.

/** @typedef {{maxDegree?: number, maxFiltration?: number, maxStem?: number}} Region */
/** @typedef {Record<string, number | {vertex: string, degree: number}> | string[]} Generators */
/** @typedef {{field?: string, generators?: Generators, vertices?: string[], arrows?: object, relations?: string[], p?: number, profile?: object, unstable?: boolean}} AlgebraObject */
/** @typedef {{generators?: Generators, relations?: string[], basis?: Generators, actions?: string[], expression?: string}} ModuleObject */
/** @typedef {{algebra: string | AlgebraObject, module?: string | ModuleObject | null, engine?: string}} Definition */
/** @typedef {Definition & Region & {kind?: string, modules?: Record<string, string | ModuleObject>, by?: string[], of?: string[], classes?: string[]}} JobRequest */
/** @typedef {{status?: number, detail: string, pointer?: string, position?: number, names?: string[]}} Problem */
/** @typedef {{s: number, t: number, dimension: number, vertices?: Record<string, number>}} Group */
/** @typedef {{resolutionId: string, region: Region, otherRegions?: Region[], groups: Group[]}} Table */
/** @typedef {{id: string, s: number, t: number, value?: string, label?: string}} Dot */
/** @typedef {{from: string, to: string, by: string, coefficient?: string}} Line */
/** @typedef {{field: string, dots: Dot[], lines: Line[], factors: {by: string, name: string, t: number, leastDegree?: number}[]}} ChartData */
/** @typedef {{of: string, value: string}} Value */
/** @typedef {{region: Region, differentials: Value[], incoming: Value[], note?: string}} AdamsPage */
/** @typedef {{resolutionId: string, argumentResolutionId: string, region: Region, shift?: {s: number, t: number}, values: Value[], note?: string}} MapValues */
/** @typedef {{left: string, right: string, value: string, leftName?: string}} Product */
/** @typedef {{region: Region, products: Product[], names: Record<string, string>, undefined?: {left: string, right: string}[]}} Products */
/** @typedef {{defined: boolean, reason: string, s: number, t: number, value: string, valueName?: string, indeterminacy: string[], classes: string[]}} Bracket */
/** @typedef {{basis: string[], complete: boolean, hilbertSeries: number[]}} GroebnerBasis */
/** @typedef {{name: string, description: string, job: JobRequest}} Example */
/** @typedef {{algebras: Example[], modules: Example[], presentedAlgebras: Example[]}} Catalogue */
/** @typedef {Definition & {id: string, name?: string, region: Region, generatorCount: number, storedBytes: number}} Resolution */

/**
 * @typedef {object} Workbench what the parts of a resolution's view share
 * @property {Resolution} resolution
 * @property {import("./classes.js").Classes} classes
 * @property {import("./view-state.js").ViewState} state
 * @property {() => JobRequest} request the job of the region that is shown
 * @property {(text: string) => Promise<string>} evaluate writes any class in the generators
 * @property {AbortSignal} signal
 */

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
