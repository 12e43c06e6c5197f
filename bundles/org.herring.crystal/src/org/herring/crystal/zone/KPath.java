package org.herring.crystal.zone;

import java.util.List;
import java.util.stream.IntStream;

/** A path through the zone: unbroken stretches, each of two or more points joined by straight lines. */
public record KPath(List<List<KPoint>> stretches) {
    /** A straight piece of a path. */
    public record Leg(KPoint from, KPoint to) {}

    public KPath {
        stretches = stretches.stream().map(List::copyOf).toList();
    }

    /** The straight pieces in order; none spans a break. */
    public List<Leg> legs() {
        return stretches.stream()
                .flatMap(points ->
                        IntStream.range(1, points.size()).mapToObj(i -> new Leg(points.get(i - 1), points.get(i))))
                .toList();
    }
}
