package dev.extant.math.linear.packed;

import java.nio.ByteBuffer;

/**
 * The stored form of a packed vector whose length the reader knows. Each run of eight words is one byte, with bit i set
 * if word i is not zero, followed by those words. At p = 3 a stored entry has four bits, and so a stored word is half of
 * one in memory.
 */
public final class PackedBytes {
    private static final int RUN = 8;
    private static final long[] HALVES = {
        0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL, 0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0xFFFFFFFFL
    };

    private PackedBytes() {}

    /** The words that are stored. */
    public static long[] words(PackedField field, long[] vector, int entries) {
        if (field.p() != 3) {
            return vector;
        }
        long[] wide = new long[storedLength(field, entries)];
        for (int i = 0; i < wide.length; i++) {
            long word = (vector[i / 2] >>> (i % 2 * 32)) & HALVES[4];
            for (int step = 3; step >= 0; step--) {
                word = (word | (word << (2 << step))) & HALVES[step];
            }
            wide[i] = word;
        }
        return wide;
    }

    private static int storedLength(PackedField field, int entries) {
        return PackedField.padded(field.words(field.p() == 3 ? 2 * entries : entries));
    }

    /** The bytes that stored words take. */
    public static int length(long[] words) {
        int length = words.length / RUN;
        for (long word : words) {
            length += word == 0 ? 0 : Long.BYTES;
        }
        return length;
    }

    public static void write(long[] words, ByteBuffer out) {
        for (int start = 0; start < words.length; start += RUN) {
            int present = 0;
            int at = out.position();
            out.put((byte) 0);
            for (int i = 0; i < RUN; i++) {
                if (words[start + i] != 0) {
                    present |= 1 << i;
                    out.putLong(words[start + i]);
                }
            }
            out.put(at, (byte) present);
        }
    }

    public static long[] read(PackedField field, int entries, ByteBuffer in) {
        long[] vector = field.zero(entries);
        for (int start = 0, end = storedLength(field, entries); start < end; start += RUN) {
            for (int present = in.get() & 0xFF; present != 0; present &= present - 1) {
                int i = start + Integer.numberOfTrailingZeros(present);
                if (field.p() == 3) {
                    vector[i / 2] |= narrow(in.getLong()) << (i % 2 * 32);
                } else {
                    vector[i] = in.getLong();
                }
            }
        }
        return vector;
    }

    private static long narrow(long wide) {
        long word = wide;
        for (int step = 0; step < 4; step++) {
            word = (word | (word >>> (2 << step))) & HALVES[step + 1];
        }
        return word;
    }
}
