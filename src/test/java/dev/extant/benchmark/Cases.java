package dev.extant.benchmark;

import dev.extant.testing.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
        cases.put("Sphere by the Adem relations, t ≤ 85", Json.of("{algebra: 'A', engine: 'groebner', maxDegree: 85}"));
        cases.put(
                "Braid monoid on 4 strands, t ≤ 18",
                presented("F32003", 18, "x y z", "xyx = yxy", "yzy = zyz", "xz = zx"));
        cases.put("Fomin–Kirillov 4, t ≤ 26", fominKirillov(4, 26));
        cases.put("Fomin–Kirillov 5, t ≤ 9", fominKirillov(5, 9));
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
                "Sklyanin 4, t ≤ 18",
                presented(
                        "F32003",
                        18,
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
        return cases;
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
}
