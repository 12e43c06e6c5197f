package org.example;

/** Run by {@code herring plugin test}, which counts an exception as a failure. */
public final class BandWidthAnalysisTest {
    private BandWidthAnalysisTest() {}

    public static void main(String[] arguments) {
        double width = BandWidthAnalysis.width(new double[] {-9, -0.25, 0.25}, 0.25, 1);
        if (width != 0.5) {
            throw new AssertionError("The width is " + width + " Ha");
        }
    }
}
