package dev.extant.math.linear.packed;

import java.nio.ByteBuffer;

/**
 * The stored form of a packed vector whose length the reader knows. Each run of eight words is one byte, with bit i set
 * if word i is not zero, followed by those words.
 */
public final class PackedBytes {
    private static final int RUN = 8;

    private PackedBytes() {}

    public static int length(long[] vector) {
        int length = vector.length / RUN;
        for (long word : vector) {
            length += word == 0 ? 0 : Long.BYTES;
        }
        return length;
    }

    public static void write(long[] vector, ByteBuffer out) {
        for (int start = 0; start < vector.length; start += RUN) {
            int present = 0;
            int at = out.position();
            out.put((byte) 0);
            for (int i = 0; i < RUN; i++) {
                if (vector[start + i] != 0) {
                    present |= 1 << i;
                    out.putLong(vector[start + i]);
                }
            }
            out.put(at, (byte) present);
        }
    }

    public static long[] read(PackedField field, int entries, ByteBuffer in) {
        long[] vector = field.zero(entries);
        for (int start = 0; start < vector.length; start += RUN) {
            for (int present = in.get() & 0xFF; present != 0; present &= present - 1) {
                vector[start + Integer.numberOfTrailingZeros(present)] = in.getLong();
            }
        }
        return vector;
    }
}
