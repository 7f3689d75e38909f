// What the form asks for each kind of job.

const REGION = ["maxDegree", "maxFiltration", "maxStem"];
const SUBJECT = ["module", "modules", "engine"];

/** @type {Record<string, {title: string, fields: string[]}>} */
export const KINDS = {
  resolution: { title: "Resolution and Ext", fields: [...SUBJECT, "unstable", ...REGION] },
  differentials: { title: "Adams d2", fields: [...SUBJECT, ...REGION] },
  ext: { title: "Ext with coefficients", fields: [...SUBJECT, "coefficients", ...REGION] },
  products: { title: "Products", fields: [...SUBJECT, "unstable", "by", "of", ...REGION] },
  massey: { title: "Massey product", fields: [...SUBJECT, "classes", ...REGION] },
  "induced-map": { title: "Induced map", fields: ["map", "modules", "engine", "unstable", ...REGION] },
  cofibre: { title: "Cofibre", fields: ["map", "modules", "engine", ...REGION] },
  restriction: { title: "Restriction to a subalgebra", fields: [...SUBJECT, "subalgebra", ...REGION] },
  sq0: { title: "Sq0", fields: ["engine", ...REGION] },
  "ext-algebra": { title: "The Ext algebra", fields: ["engine", ...REGION] },
  "groebner-basis": { title: "Gröbner basis", fields: ["maxDegree"] },
  "normal-form": { title: "Normal forms", fields: ["module", "modules", "elements", "basis"] },
  syzygies: { title: "Syzygies", fields: ["module", "basis", "maxDegree"] },
  properties: { title: "Koszulity and global dimension", fields: ["maxDegree"] },
};
