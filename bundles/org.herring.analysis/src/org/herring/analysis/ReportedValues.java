package org.herring.analysis;

import java.util.List;
import java.util.Map;
import org.herring.api.Analysis;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;

/** The analysis {@code report}. */
public final class ReportedValues implements Component<Analysis> {
    private static final Parameter<Map<String, Value.Quantity>> VALUES =
            Parameter.of("values", Types.named(Types.anyQuantity()), "The numbers; energies come out in eV.");

    @Override
    public String description() {
        return "Numbers that the input works out or quotes, as values of the result.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VALUES);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Analysis analysis = (bands, run) -> arguments.get(VALUES).forEach((name, value) -> {
            Unit unit = value.dimension().equals(Dimension.ENERGY) ? Unit.ELECTRONVOLT : value.unit();
            run.report().value(name, value.in(unit), unit.symbol());
        });
        return CheckedAnalysis.of(analysis).acceptingSpinors();
    }
}
