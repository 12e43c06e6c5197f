package org.herring.numerics.algebra;

/** The kind of number in a matrix. Code written for both runs about four times as fast on real ones. */
public enum Field {
    REAL(1),
    COMPLEX(2);

    private final int width;

    Field(int width) {
        this.width = width;
    }

    /** The doubles that one element takes; a complex one has its real part first. */
    public int width() {
        return width;
    }
}
