import assert from "node:assert/strict";
import { test } from "node:test";
import { Entries } from "../../main/resources/static/js/spectral/entries.js";
import { keyOf, turnPages } from "../../main/resources/static/js/spectral/pages.js";
import { Field, Span, unit } from "../../main/resources/static/js/spectral/vectors.js";

/** Towers of h0-multiples, each given as [name, stem, first filtration, height]. */
function towers(p, specs, knows = () => true) {
  const groups = new Map();
  const times = new Map();
  for (const [name, stem, first, height] of specs)
    for (let i = 0; i < height; i++) {
      const [s, t] = [first + i, stem + first + i];
      groups.set(keyOf(s, t), { s, t, ids: [...(groups.get(keyOf(s, t))?.ids ?? []), name + i] });
      if (i + 1 < height) times.set(name + i, unit(name + (i + 1)));
    }
  return { field: new Field(p), groups: [...groups.values()], knows, factors: [{ name: "h0", s: 1, t: 1, times }] };
}

const vector = (...ids) => new Map(ids.map((id) => [id, 1]));
const d = (r, stem, s, from, to) => ({ r, s, t: stem + s, from: vector(...from), to: vector(...to) });
const left = (page) => [...page.cells.values()].flatMap((cell) => [...cell.classes.keys()]).sort();

/** Stems 14 and 15 of the sphere, without h1*d0. */
const STEMS = [
  ["a", 15, 1, 8],
  ["b", 14, 2, 2],
  ["d", 14, 4, 3],
];

test("a differential spreads up a tower, and later pages follow", () => {
  const { pages, contradictions } = turnPages(
    towers(2, STEMS),
    [],
    [d(3, 15, 2, ["a1"], ["d1"]), d(2, 15, 1, ["a0"], ["b1"])],
  );
  assert.equal(contradictions.size, 0);
  assert.deepEqual(
    pages.map(({ r }) => r),
    [2, 3, 4],
  );
  assert.deepEqual(left(pages[2]), ["a3", "a4", "a5", "a6", "a7", "b0", "d0"]);
});

test("an entry that contradicts others is named and left out", () => {
  const start = towers(2, STEMS);
  const computed = [d(2, 15, 1, ["a0"], ["b1"]), d(2, 15, 2, ["a1"], [])];
  for (const [entry, cause] of [
    [d(2, 15, 2, ["a1"], ["d0"]), /two values/],
    [d(3, 15, 1, ["a0"], ["d0"]), /source .* does not survive to E3/],
  ]) {
    const { pages, contradictions } = turnPages(start, computed, [entry]);
    assert.match(contradictions.get(entry), cause);
    assert.deepEqual(left(pages.at(-1)), left(turnPages(start, computed, []).pages.at(-1)));
  }
});

test("the Leibniz rule and d∘d = 0 find contradictions", () => {
  const tooShort = d(2, 3, 0, ["x0"], ["y0"]);
  assert.match(
    turnPages(
      towers(2, [
        ["x", 3, 0, 1],
        ["y", 2, 2, 2],
      ]),
      [],
      [tooShort],
    ).contradictions.get(tooShort),
    /stem 3, filtration 1/,
  );
  const second = d(2, 2, 2, ["y0"], ["z0"]);
  assert.deepEqual(
    [
      ...turnPages(
        towers(2, [
          ["x", 3, 0, 1],
          ["y", 2, 2, 1],
          ["z", 1, 4, 1],
        ]),
        [],
        [tooShort, second],
      ).contradictions.keys(),
    ],
    [second],
  );
});

test("what lies outside the region is not taken for zero", () => {
  const start = towers(
    2,
    [
      ["x", 3, 0, 3],
      ["y", 2, 2, 1],
    ],
    (s) => s <= 2,
  );
  const { pages, contradictions } = turnPages(start, [], [d(2, 3, 0, ["x0"], ["y0"])]);
  assert.equal(contradictions.size, 0);
  assert.deepEqual(left(pages[1]), ["x1", "x2"]);
  const edges = towers(
    2,
    [
      ["x", 3, 2, 1],
      ["y", 3, 0, 1],
      ["z", 3, 2, 1],
    ],
    (s, t) => s <= 2 && t - s <= 3,
  );
  assert.deepEqual(
    left(turnPages(edges, [d(2, 3, 2, ["x0"], ["outside"]), d(2, 4, 0, ["outside"], ["z0"])], []).pages[1]),
    ["y0"],
  );
});

test("a page has the dimensions that the ranks give, at any prime", () => {
  let seed = 7;
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  for (let round = 0; round < 200; round++) {
    const p = [2, 3, 7][round % 3];
    const [sources, targets] = ["abcd", "wxyz"].map((names) => [...names.slice(random(4))]);
    const start = towers(p, [...sources.map((name) => [name, 5, 0, 1]), ...targets.map((name) => [name, 4, 2, 1])]);
    const map = new Map(
      sources.map((name) => [`${name}0`, new Map(targets.map((it) => [`${it}0`, random(p)]).filter(([, c]) => c))]),
    );
    const image = new Span(start.field);
    const rank = [...map.values()].filter((value) => !image.add(value)).length;
    const third = turnPages(
      start,
      [],
      [...map].map(([id, to]) => ({ r: 2, s: 0, t: 5, from: unit(id), to })),
    ).pages[1];
    assert.equal(left(third).length, sources.length + targets.length - 2 * rank);
    for (const cycle of third.cells.get("0 5").classes.values()) assert.equal(start.field.apply(map, cycle).size, 0);
  }
});

test("entries survive a link, a file, undo and redo", () => {
  const entries = new Entries();
  const list = [
    { r: 3, of: "g2_7", value: "g5_4 - 2*g5_5" },
    { r: 4, of: "-g1_1", value: "0" },
  ];
  entries.set(list.slice(0, 1));
  entries.set(list);
  assert.deepEqual(Entries.fromLink(entries.toLink()), list);
  assert.deepEqual(Entries.fromFile(entries.toFile("id", ["d0"]), "id"), { list, factors: ["d0"] });
  entries.move(-1);
  assert.equal(entries.list.length, 1);
  entries.move(1);
  assert.deepEqual([entries.list, entries.can(1)], [list, false]);
  assert.throws(() => Entries.fromFile(entries.toFile("id", []), "other"), /another module/);
  for (const text of ["{", "null", "[]", '{"format": "extant-differentials-1"}'])
    assert.throws(() => Entries.fromFile(text, "id"), /The file/);
  for (const link of ["1:g1_0:0", "2:<b>:0", "2:g1_0", "x"])
    assert.throws(() => Entries.fromLink(link), /A differential needs/);
});
