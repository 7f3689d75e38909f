package dev.extant.math.resolution;

import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** A finite module: its cells, and how an engine's letters act on them. */
public interface Representation {
    /** The degree of each cell. */
    List<Integer> degrees();

    /** Over a quiver, that of a cell. */
    default int vertex(int cell) {
        return 0;
    }

    /** The non-zero coefficients of letter·cell, by cell. */
    Map<Integer, BigFraction> act(int letter, int cell);

    /** The same for a word on a combination of cells. */
    default Map<Integer, BigFraction> act(Word word, Map<Integer, BigFraction> element, Field field) {
        Map<Integer, BigFraction> image = element;
        for (int i = word.length() - 1; i >= 0 && !image.isEmpty(); i--) {
            int letter = word.letter(i);
            image = field.apply(cell -> act(letter, cell), image);
        }
        return image;
    }
}
