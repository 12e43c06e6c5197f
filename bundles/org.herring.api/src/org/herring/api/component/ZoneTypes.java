package org.herring.api.component;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPath;
import org.herring.crystal.zone.KPoint;

/** The types of k points, paths and grids. */
final class ZoneTypes {
    private static final int MAX_GRID_POINTS = 1_000_000;
    private static final double MAX_FRACTION = 1000;

    private ZoneTypes() {}

    /** A k point. */
    record Point() implements ValueType<KPoint> {
        @Override
        public String description() {
            return "a k point such as Gamma or (0.5, 0, 0.5)";
        }

        @Override
        public KPoint read(Value value, Context context) {
            if (value instanceof Value.Name name) {
                BrillouinZone zone = context.zone();
                return zone.point(name.text())
                        .orElseThrow(() -> new InputException(
                                value,
                                "This "
                                        + zone.latticeKind() + " lattice has no point '" + name.text() + "'. Write "
                                        + String.join(", ", words(Optional.of(zone)))
                                        + " or fractions of the reciprocal vectors, such as (0.5, 0, 0).",
                                words(Optional.of(zone)).stream()
                                        .map(Value.Name::new)
                                        .toArray(Value[]::new)));
            }
            if (value instanceof Value.Vector vector) {
                Dimension dimension = vector.unit().dimension();
                Vector3 k = dimension.equals(Dimension.WAVE_NUMBER)
                        ? context.zone().reciprocal().fractional(vector.atomic())
                        : vector.atomic();
                if (k.length() > MAX_FRACTION) {
                    throw new InputException(value, "This k point is far outside the zone. Write one nearer to Gamma.");
                }
                if (dimension.equals(Dimension.NONE) || dimension.equals(Dimension.WAVE_NUMBER)) {
                    return KPoint.unnamed(k);
                }
            }
            throw mismatch(value);
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return zone.map(BrillouinZone::namedPoints).orElse(List.of(KPoint.GAMMA)).stream()
                    .map(KPoint::label)
                    .toList();
        }
    }

    /** A path, with or without breaks. */
    record Path() implements ValueType<KPath> {
        @Override
        public String description() {
            return "a list of k points such as [L, Gamma, X], or a list of such lists with breaks between them";
        }

        @Override
        public KPath read(Value value, Context context) {
            if (!(value instanceof Value.Sequence list) || list.items().isEmpty()) {
                throw mismatch(value);
            }
            List<Value> stretches = list.items().getFirst() instanceof Value.Sequence ? list.items() : List.of(value);
            return new KPath(
                    stretches.stream().map(each -> stretch(each, context)).toList());
        }

        private static List<KPoint> stretch(Value value, Context context) {
            List<KPoint> points = Types.listOf(new Point()).read(value, context);
            KPath path = new KPath(List.of(points));
            if (points.size() < 2
                    || path.legs().stream()
                            .anyMatch(leg -> leg.from()
                                            .fractional()
                                            .minus(leg.to().fractional())
                                            .length()
                                    < 1e-9)) {
                throw new InputException(value, "A path needs two or more points, each different from the one before.");
            }
            return points;
        }

        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            return new Point().words(zone);
        }
    }

    /** A grid. */
    record Grid() implements ValueType<KGrid> {
        @Override
        public String description() {
            return "three positive whole numbers such as (6, 6, 6), with a product of at most " + MAX_GRID_POINTS;
        }

        @Override
        public KGrid read(Value value, Context context) {
            if (value instanceof Value.Vector vector
                    && vector.unit().dimension().equals(Dimension.NONE)) {
                Vector3 n = vector.atomic().rounded();
                if (vector.atomic().isWhole()
                        && Arrays.stream(n.toArray()).allMatch(divisions -> divisions >= 1)
                        && n.x() * n.y() * n.z() <= MAX_GRID_POINTS) {
                    return new KGrid((int) n.x(), (int) n.y(), (int) n.z());
                }
            }
            throw mismatch(value);
        }
    }
}
