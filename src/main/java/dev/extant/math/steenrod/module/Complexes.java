package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.words.AdemAlphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The cohomology of small cell complexes, with the bottom cell in degree 0. */
public final class Complexes {
    private Complexes() {}

    public static Construction sphere(int p) {
        return new GivenCells(p, TableModule.groundField(p));
    }

    /** Two cells, joined by the generator of the algebra that has this degree. */
    public static Construction cone(int p, int degree) {
        return of(p, List.of(0, degree), new int[][] {{0, 1}});
    }

    /** The one on which Sq4 is zero. */
    public static Construction joker() {
        return of(2, List.of(0, 1, 2, 3, 4), new int[][] {{0, 1}, {3, 4}, {0, 2}, {1, 3}, {2, 4}});
    }

    private static Construction of(int p, List<Integer> degrees, int[][] edges) {
        List<TableModule.Action> actions = new ArrayList<>();
        for (int[] edge : edges) {
            MilnorMonomial operation = new AdemAlphabet(p).operation(degrees.get(edge[1]) - degrees.get(edge[0]));
            actions.add(new TableModule.Action(SteenrodElement.of(p, operation), edge[0], Map.of(edge[1], 1)));
        }
        GradedNames cells =
                new GradedNames(degrees.stream().map(degree -> "x" + degree).toList(), degrees);
        return new GivenCells(p, new TableModule(SteenrodAlgebra.whole(p), cells, actions));
    }
}
