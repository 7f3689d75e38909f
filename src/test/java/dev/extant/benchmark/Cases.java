package dev.extant.benchmark;

import dev.extant.testing.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The jobs that the benchmark times. */
final class Cases {
    private Cases() {}

    static JsonNode sphere(int k) {
        return Json.of("{algebra: 'A', maxDegree: " + k + "}");
    }

    static Map<String, JsonNode> all() {
        Map<String, JsonNode> cases = new LinkedHashMap<>();
        cases.put("Sphere, p = 2, t ≤ 160", sphere(160));
        cases.put("Sphere, p = 3, t ≤ 200", Json.of("{algebra: 'A_3', maxDegree: 200}"));
        cases.put("Sphere, p = 5, t ≤ 600", Json.of("{algebra: 'A_5', maxDegree: 600}"));
        cases.put("RP(1,inf), t ≤ 80", Json.of("{algebra: 'A', module: 'RP(1,inf)', maxDegree: 80}"));
        cases.put("A(2), t ≤ 200", Json.of("{algebra: 'A(2)', maxDegree: 200}"));
        cases.put("Sphere by the Adem relations, t ≤ 95", Json.of("{algebra: 'A', engine: 'groebner', maxDegree: 95}"));
        cases.put(
                "Braid monoid on 4 strands, t ≤ 18",
                presented("F32003", 18, "x y z", "xyx = yxy", "yzy = zyz", "xz = zx"));
        cases.put("Fomin–Kirillov 4, t ≤ 28", fominKirillov(4, 28));
        cases.put("Fomin–Kirillov 5, t ≤ 11", fominKirillov(5, 11));
        cases.put(
                "Serre relations of type A4, t ≤ 17",
                presented(
                        "F32003",
                        17,
                        "a b c d",
                        "[a,[a,b]]",
                        "[b,[b,a]]",
                        "[b,[b,c]]",
                        "[c,[c,b]]",
                        "[c,[c,d]]",
                        "[d,[d,c]]",
                        "[a,c]",
                        "[a,d]",
                        "[b,d]"));
        cases.put(
                "Sklyanin 4, t ≤ 21",
                presented(
                        "F32003",
                        21,
                        "w x y z",
                        "[w,x] = 2(yz + zy)",
                        "[w,y] = 3(zx + xz)",
                        "[w,z] = -5/7(xy + yx)",
                        "wx + xw = [y,z]",
                        "wy + yw = [z,x]",
                        "wz + zw = [x,y]"));
        cases.put(
                "Sklyanin 3 over Q, t ≤ 13",
                presented("Q", 13, "x y z", "yz + 2zy + 3xx", "zx + 2xz + 3yy", "xy + 2yx + 3zz"));
        cases.put(
                "Yang–Mills over Q, t ≤ 13",
                presented("Q", 13, "x y z", "[y,[y,x]] + [z,[z,x]]", "[x,[x,y]] + [z,[z,y]]", "[x,[x,z]] + [y,[y,z]]"));
        cases.put("2×2 minors of a 4×5 matrix", quotient(20, 15, minors(4, 5, 5)));
        cases.put("Rational normal curve of degree 14", quotient(15, 14, minors(2, 14, 1)));
        cases.put("Edge ideal of a graph with 17 vertices and 40 edges", quotient(17, 17, randomEdges(17, 40)));
        cases.put("8 quadrics in 8 variables", quotient(8, 16, randomQuadrics(8, 8)));
        cases.put("11 quadrics in 9 variables, t ≤ 7", quotient(9, 7, randomQuadrics(9, 11)));
        return cases;
    }

    /** Of the matrix whose entry in row i and column j is the variable step·i + j. */
    private static List<String> minors(int rows, int columns, int step) {
        List<String> minors = new ArrayList<>();
        for (int[] i : pairs(rows)) {
            for (int[] j : pairs(columns)) {
                int upper = step * i[0];
                int lower = step * i[1];
                minors.add("x%d*x%d - x%d*x%d".formatted(upper + j[0], lower + j[1], upper + j[1], lower + j[0]));
            }
        }
        return minors;
    }

    private static List<String> randomEdges(int vertices, int edges) {
        List<int[]> pairs = pairs(vertices);
        Collections.shuffle(pairs, new Random(1));
        return pairs.stream()
                .limit(edges)
                .map(edge -> "x" + edge[0] + "*x" + edge[1])
                .toList();
    }

    private static List<String> randomQuadrics(int variables, int count) {
        Random random = new Random(1);
        return Stream.generate(() -> pairs(variables + 1).stream()
                        .map(pair -> "%d*x%d*x%d".formatted(1 + random.nextInt(32002), pair[0], pair[1] - 1))
                        .collect(Collectors.joining(" + ")))
                .limit(count)
                .toList();
    }

    /** All i < j < n. */
    private static List<int[]> pairs(int n) {
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(0, n).forEach(j -> IntStream.range(0, j).forEach(i -> pairs.add(new int[] {i, j})));
        return pairs;
    }

    /** A polynomial ring modulo an ideal, as a module over the ring. */
    private static JsonNode quotient(int variables, int k, List<String> ideal) {
        List<String> letters =
                IntStream.range(0, variables).mapToObj(i -> "x" + i).toList();
        List<String> relations = ideal.stream().map(f -> "(" + f + ")*m").toList();
        return JsonMapper.shared()
                .valueToTree(Map.of(
                        "algebra",
                        Map.of("field", "F32003", "generators", letters, "commutative", true),
                        "module",
                        Map.of("generators", Map.of("m", 0), "relations", relations),
                        "maxDegree",
                        k));
    }

    private static JsonNode fominKirillov(int n, int k) {
        List<String> edges = IntStream.range(11, 11 * n)
                .filter(ij -> ij / 10 < ij % 10 && ij % 10 <= n)
                .mapToObj(String::valueOf)
                .toList();
        List<String> relations = new ArrayList<>();
        for (String e : edges) {
            relations.add("x" + e + "^2");
            for (String f : edges) {
                String third = "x" + e.charAt(0) + f.charAt(1);
                if (e.charAt(1) == f.charAt(0)) {
                    relations.add("x%s x%s = x%2$s %s + %3$s x%1$s".formatted(e, f, third));
                    relations.add("x%2$s x%1$s = %3$s x%2$s + x%1$s %3$s".formatted(e, f, third));
                } else if ((e + f).chars().distinct().count() == 4) {
                    relations.add("[x" + e + ", x" + f + "]");
                }
            }
        }
        return presented("F32003", k, "x" + String.join(" x", edges), relations.toArray(String[]::new));
    }

    private static JsonNode presented(String field, int k, String letters, String... relations) {
        return JsonMapper.shared()
                .valueToTree(Map.of(
                        "algebra",
                        Map.of("field", field, "generators", letters.split(" ", -1), "relations", relations),
                        "maxDegree",
                        k));
    }

    static Map<String, JsonNode> quivers() {
        Map<String, JsonNode> cases = new LinkedHashMap<>();
        cases.put("Preprojective E8 over Q, t ≤ 60", preprojective("Q", 8, i -> i == 7 ? 2 : i - 1, 60));
        cases.put("Preprojective E8, t ≤ 60", preprojective("F32003", 8, i -> i == 7 ? 2 : i - 1, 60));
        cases.put("Preprojective A200, t ≤ 60", preprojective("F32003", 200, i -> i - 1, 60));
        cases.put(
                "Preprojective of a binary tree with 200 vertices, t ≤ 14",
                preprojective("F32003", 200, i -> (i - 1) / 2, 14));
        return cases;
    }

    /** Of the tree in which each vertex but 0 is joined to a parent. */
    private static JsonNode preprojective(String field, int vertices, IntUnaryOperator parent, int k) {
        Map<String, List<Integer>> arrows = new LinkedHashMap<>();
        String[] relations = new String[vertices];
        Arrays.fill(relations, "0");
        for (int i = 1; i < vertices; i++) {
            int up = parent.applyAsInt(i);
            arrows.put("a" + i, List.of(i, up));
            arrows.put("b" + i, List.of(up, i));
            relations[i] += " - b" + i + "*a" + i;
            relations[up] += " + a" + i + "*b" + i;
        }
        return JsonMapper.shared()
                .valueToTree(Map.of(
                        "algebra",
                        Map.of(
                                "field",
                                field,
                                "vertices",
                                IntStream.range(0, vertices).toArray(),
                                "arrows",
                                arrows,
                                "relations",
                                relations),
                        "maxDegree",
                        k));
    }
}
