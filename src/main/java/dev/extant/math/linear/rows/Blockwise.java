package dev.extant.math.linear.rows;

/**
 * A linear map that sends each block of consecutive columns into a block of its own, and keeps the blocks in order. It
 * is a cursor for one row: it visits that row's blocks by falling column.
 */
public interface Blockwise {
    /** Moves down to the block that holds a column, and returns the block's first column. */
    long moveTo(long column);

    /** The first column of the block into which this one maps. */
    long imageStart();

    /** The number of columns of that block. */
    long imageWidth();

    /** The image of a column, both counted from the starts of their blocks. It may call {@link Arithmetic#combine}. */
    Row image(long offset);
}
