package dev.extant.math.linear.packed;

import dev.extant.math.linear.Residues;
import java.util.Random;

/** Packed vectors made and combined one entry at a time. */
final class Vectors {
    private Vectors() {}

    static long[] random(PackedField field, int entries, Random random) {
        long[] vector = field.zero(entries);
        for (int i = 0; i < entries; i++) {
            field.add(vector, i, random.nextInt(field.p()));
        }
        return vector;
    }

    static void addMultiple(PackedField field, long[] sum, long[] vector, int entries, int scalar) {
        for (int i = 0; i < entries; i++) {
            field.add(sum, i, Residues.times(scalar, field.get(vector, i), field.p()));
        }
    }
}
