package dev.extant.math.resolution;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** A finite module: its cells, and how an engine's letters act on them. */
public interface Representation {
    /** The degree of each cell. */
    List<Integer> degrees();

    /** The non-zero coefficients of letter·cell, by cell. */
    Map<Integer, BigFraction> act(int letter, int cell);
}
