package dev.extant.math.steenrod;

import java.util.Arrays;
import java.util.BitSet;

/** A dense vector over F_p, packed at p = 2. */
sealed interface ResidueRow {
    static ResidueRow zero(int p, int size) {
        return p == 2 ? new Bits(new BitSet(size)) : new Integers(p, new int[size]);
    }

    int get(int index);

    /** Adds a coefficient in (0, p) to one entry. */
    void add(int index, int coefficient);

    /** Adds a row that is no longer than this, times a factor in (0, p). */
    void addMultiple(ResidueRow other, int factor);

    /** The last index, up to the one given, whose entry is not zero; or −1. */
    int lastUpTo(int index);

    /** A copy of the first entries. */
    ResidueRow prefix(int size);

    /** A row over F_2. */
    final class Bits implements ResidueRow {
        private final BitSet bits;

        private Bits(BitSet bits) {
            this.bits = bits;
        }

        @Override
        public int get(int index) {
            return bits.get(index) ? 1 : 0;
        }

        @Override
        public void add(int index, int coefficient) {
            bits.flip(index);
        }

        @Override
        public void addMultiple(ResidueRow other, int factor) {
            bits.xor(((Bits) other).bits);
        }

        @Override
        public int lastUpTo(int index) {
            return bits.previousSetBit(index);
        }

        @Override
        public ResidueRow prefix(int size) {
            return new Bits(bits.get(0, size));
        }
    }

    /** A row at an odd prime. */
    final class Integers implements ResidueRow {
        private final int p;
        private final int[] entries;

        private Integers(int p, int[] entries) {
            this.p = p;
            this.entries = entries;
        }

        @Override
        public int get(int index) {
            return entries[index];
        }

        @Override
        public void add(int index, int coefficient) {
            entries[index] = Residues.plusProduct(entries[index], coefficient, 1, p);
        }

        @Override
        public void addMultiple(ResidueRow other, int factor) {
            int[] source = ((Integers) other).entries;
            for (int i = 0; i < source.length; i++) {
                if (source[i] != 0) {
                    entries[i] = Residues.plusProduct(entries[i], source[i], factor, p);
                }
            }
        }

        @Override
        public int lastUpTo(int index) {
            int last = Math.min(index, entries.length - 1);
            while (last >= 0 && entries[last] == 0) {
                last--;
            }
            return last;
        }

        @Override
        public ResidueRow prefix(int size) {
            return new Integers(p, Arrays.copyOf(entries, size));
        }
    }
}
