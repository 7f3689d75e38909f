package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** An algebra by elimination over all words of each degree. It shares no code with the engine. */
final class PlainAlgebra {
    /** A negative generator is a tag, which sorts below all else. */
    record Key(Word word, int generator) {}

    private final AlgebraPresentation presentation;
    private final Map<Integer, Span> ideal = new HashMap<>();

    PlainAlgebra(AlgebraPresentation presentation) {
        this.presentation = presentation;
    }

    final class Vector {
        final NavigableMap<Key, BigFraction> terms =
                new TreeMap<>(Comparator.comparingInt(Key::generator).thenComparing(Key::word, presentation.order()));

        Vector add(Key key, BigFraction value) {
            terms.put(key, presentation.field().reduce(value.add(terms.getOrDefault(key, BigFraction.ZERO))));
            if (terms.get(key).signum() == 0) {
                terms.remove(key);
            }
            return this;
        }

        Vector add(Vector other, BigFraction factor) {
            other.terms.forEach((key, value) -> add(key, value.multiply(factor)));
            return this;
        }

        boolean isZero() {
            return terms.isEmpty();
        }
    }

    final class Span {
        final Map<Key, Vector> rows = new HashMap<>();

        Vector reduce(Vector vector) {
            Vector rest = new Vector().add(vector, BigFraction.ONE);
            for (Key key = rest.isZero() ? null : rest.terms.lastKey(); key != null; key = rest.terms.lowerKey(key)) {
                Vector row = rows.get(key);
                if (row != null) {
                    rest.add(row, rest.terms.get(key).divide(row.terms.get(key)).negate());
                }
            }
            return rest;
        }

        /** Whether the span grew. */
        boolean add(Vector vector) {
            Vector rest = reduce(vector);
            return !rest.isZero() && rows.put(rest.terms.lastKey(), rest) == null;
        }
    }

    Span span() {
        return new Span();
    }

    Vector zero() {
        return new Vector();
    }

    Vector unit(Word word, int generator) {
        return new Vector().add(new Key(word, generator), BigFraction.ONE);
    }

    Vector vector(ModuleElement element) {
        Vector vector = new Vector();
        element.terms().forEach(term -> vector.add(new Key(term.word(), term.generator()), term.coefficient()));
        return vector;
    }

    List<Word> words(int degree) {
        List<Word> words = new ArrayList<>(degree == 0 ? List.of(Word.EMPTY) : List.of());
        for (int letter = 0; degree > 0 && letter < presentation.letters().size(); letter++) {
            for (Word rest : words(degree - presentation.letters().degree(letter))) {
                words.add(Word.of(letter).times(rest));
            }
        }
        return words;
    }

    List<Word> basis(int degree) {
        return words(degree).stream()
                .filter(word -> !ideal(degree).rows.containsKey(new Key(word, 0)))
                .toList();
    }

    int degree(Word word) {
        return word.degree(presentation.letters());
    }

    /** The normal form of word·vector. */
    Vector times(Word word, Vector vector) {
        Vector product = new Vector();
        vector.terms.forEach((key, value) -> {
            Word joined = word.times(key.word());
            ideal(degree(joined))
                    .reduce(unit(joined, 0))
                    .terms
                    .forEach((normal, factor) ->
                            product.add(new Key(normal.word(), key.generator()), factor.multiply(value)));
        });
        return product;
    }

    /** The image of a vector under the map with these images of the generators. */
    Vector apply(List<Vector> images, Vector vector) {
        Vector image = new Vector();
        vector.terms.forEach((key, value) -> image.add(times(key.word(), images.get(key.generator())), value));
        return image;
    }

    private Span ideal(int degree) {
        return ideal.computeIfAbsent(degree, key -> {
            Span span = new Span();
            for (Polynomial relation : presentation.relations()) {
                int room = degree - degree(relation.terms().get(0).word());
                for (int before = 0; before <= room; before++) {
                    for (Word left : words(before)) {
                        for (Word right : words(room - before)) {
                            Vector row = new Vector();
                            relation.terms()
                                    .forEach(term -> row.add(
                                            new Key(left.times(term.word()).times(right), 0), term.coefficient()));
                            span.add(row);
                        }
                    }
                }
            }
            return span;
        });
    }
}
