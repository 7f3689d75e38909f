package dev.extant.math.steenrod.module;

import dev.extant.math.linear.Residues;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** A sparse linear map over F_p on the cells of a table. It holds no zero entry. */
final class CellMap {
    private final int p;
    private final Int2ObjectMap<Int2IntMap> images = new Int2ObjectOpenHashMap<>();

    /** The zero map. */
    CellMap(int p) {
        this.p = p;
    }

    boolean isZero() {
        return images.isEmpty();
    }

    /** The cells whose images are not zero. */
    SortedSet<Integer> sources() {
        return new TreeSet<>(images.keySet());
    }

    /** The non-zero coefficients of a cell's image, not to be changed. */
    Map<Integer, Integer> image(int cell) {
        return images.getOrDefault(cell, Int2IntMaps.EMPTY_MAP);
    }

    /** Adds coefficient·factor·target to the image of the source. */
    void add(int source, int target, int coefficient, int factor) {
        Int2IntMap image = images.computeIfAbsent(source, cell -> new Int2IntOpenHashMap(2));
        int sum = Residues.plusProduct(image.get(target), coefficient, factor, p);
        if (sum != 0) {
            image.put(target, sum);
        } else {
            image.remove(target);
            if (image.isEmpty()) {
                images.remove(source);
            }
        }
    }

    void addMultiple(CellMap other, int factor) {
        for (Int2ObjectMap.Entry<Int2IntMap> image : other.images.int2ObjectEntrySet()) {
            addImage(image.getIntKey(), image.getValue(), factor);
        }
    }

    /** Takes each non-zero entry. */
    interface Entries {
        void accept(int source, int target, int coefficient);
    }

    void forEach(Entries entries) {
        images.forEach((source, image) -> image.forEach((target, c) -> entries.accept(source, target, c)));
    }

    /** This map after another. */
    CellMap after(CellMap first) {
        CellMap composite = new CellMap(p);
        if (!isZero()) {
            for (Int2ObjectMap.Entry<Int2IntMap> image : first.images.int2ObjectEntrySet()) {
                for (Int2IntMap.Entry middle : image.getValue().int2IntEntrySet()) {
                    composite.addImage(
                            image.getIntKey(),
                            images.getOrDefault(middle.getIntKey(), Int2IntMaps.EMPTY_MAP),
                            middle.getIntValue());
                }
            }
        }
        return composite;
    }

    private void addImage(int source, Int2IntMap image, int factor) {
        for (Int2IntMap.Entry entry : image.int2IntEntrySet()) {
            add(source, entry.getIntKey(), entry.getIntValue(), factor);
        }
    }
}
