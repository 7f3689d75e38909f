package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.syntax.SourceText;
import java.util.List;

/** The condition on unstable modules: no cell has a negative degree, and each letter is zero below its least degree. */
public final class Instability {
    private Instability() {}

    /**
     * Checks a module as far as it lies in degrees up to a bound. A presented one is a quotient of free unstable modules.
     *
     * @throws InvalidInputException naming an operation and a cell
     */
    public static void require(SteenrodModule module, int p, int maxDegree) {
        CellList list = module instanceof CellModule cells ? new CellList(cells, p, maxDegree) : null;
        GradedNames cells = list == null ? ((PresentedModule) module).generators() : list.cells();
        AdemAlphabet alphabet = new AdemAlphabet(p);
        List<Integer> occupied = cells.degrees().stream().distinct().toList();
        for (int cell = 0; cell < cells.size(); cell++) {
            String name = SourceText.quote(cells.name(cell)) + ", which has degree " + cells.degree(cell);
            if (cells.degree(cell) < 0) {
                throw new InvalidInputException(
                        "The module is not unstable: nothing may lie below degree 0, as " + name + ", does.");
            }
            for (int target : occupied) {
                int letter = target - cells.degree(cell);
                if (list != null
                        && alphabet.hasLetter(letter)
                        && alphabet.leastDegree(letter) > cells.degree(cell)
                        && !list.act(alphabet.operation(letter), cell).isEmpty()) {
                    throw new InvalidInputException(
                            "The module is not unstable: " + alphabet.name(letter) + " is not zero on " + name + ".");
                }
            }
        }
    }

    /**
     * Whether the stable classes of a bidegree act on unstable classes of degree t, as composition with maps of spheres
     * does. In filtration one the operation must act on that degree. Above it, the free unstable modules must agree with
     * the free ones wherever the chain map uses that d∘d = 0.
     */
    public static boolean acts(Bidegree factor, int t, int p) {
        return factor.s() == 0
                || (factor.s() == 1 ? new AdemAlphabet(p).leastDegree(factor.t()) : factor.stem() + 2) <= t;
    }
}
