package org.staybolt.api.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.staybolt.api.Amount;
import org.staybolt.api.Check;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Safety;
import org.staybolt.units.quantity.UnitSystem;

/** A check's result behind the public interface. */
public record CheckView(CheckResult result, UnitSystem units) implements Check {
    @Override
    public String id() {
        return result.id();
    }

    @Override
    public String label() {
        return result.label();
    }

    @Override
    public String basis() {
        return result.source().basis().id();
    }

    @Override
    public String source() {
        return result.source().citation();
    }

    @Override
    public boolean isBinding() {
        return result.binding();
    }

    @Override
    public Amount demand() {
        return amount(result.demand().figure().value());
    }

    @Override
    public Amount limit() {
        return amount(result.limit().figure().value());
    }

    /** Both sides are shown in the demand's unit. */
    private Amount amount(double value) {
        Figure demand = result.demand().figure();
        return new Amount(value, demand.siUnit(), demand.unit(units).format(value, 4));
    }

    @Override
    public double utilisation() {
        return result.utilisation();
    }

    @Override
    public boolean fails() {
        return result.fails();
    }

    @Override
    public OptionalDouble safety() {
        return result.safety().stream().mapToDouble(Safety::factor).findFirst();
    }

    @Override
    public String toString() {
        return id() + " at " + result.percent();
    }

    @Override
    public Optional<String> loadCase() {
        return Optional.of(result.loadCase()).filter(name -> !name.isEmpty());
    }
}
