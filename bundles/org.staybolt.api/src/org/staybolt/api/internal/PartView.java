package org.staybolt.api.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.staybolt.api.Amount;
import org.staybolt.api.Check;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Finding;
import org.staybolt.api.Status;
import org.staybolt.checks.Distribution;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.units.quantity.UnitSystem;

/** A part's result behind the public interface. */
public record PartView(PartResult result, UnitSystem units) implements CheckedPart {
    @Override
    public String path() {
        return result.path();
    }

    @Override
    public String type() {
        return result.type();
    }

    @Override
    public Status status() {
        return switch (result.verdict()) {
            case PASS -> result.isIdle() ? Status.NOTHING_CHECKED : Status.PASS;
            case INCOMPLETE -> Status.INCOMPLETE;
            case FAIL -> Status.FAIL;
            case INVALID -> Status.INVALID;
        };
    }

    @Override
    public Map<String, Amount> inputs() {
        return amounts(result.inputs());
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        result.settings().forEach(setting -> settings.put(setting.name(), setting.text()));
        return Collections.unmodifiableMap(settings);
    }

    @Override
    public Map<String, Amount> values() {
        return amounts(result.values());
    }

    @Override
    public Optional<Distribution> distribution(String value) {
        return result.figure(value).flatMap(Figure::distribution);
    }

    private Map<String, Amount> amounts(List<Figure> figures) {
        Map<String, Amount> amounts = new LinkedHashMap<>();
        figures.forEach(figure ->
                amounts.put(figure.name(), new Amount(figure.value(), figure.siUnit(), figure.format(units))));
        return Collections.unmodifiableMap(amounts);
    }

    @Override
    public List<Check> checks() {
        return result.checks().stream().map(this::view).toList();
    }

    @Override
    public Optional<Check> governing() {
        return result.governing().map(this::view);
    }

    private Check view(CheckResult check) {
        return new CheckView(check, units);
    }

    @Override
    public List<Finding> findings() {
        return result.problems().stream().<Finding>map(FindingView::new).toList();
    }

    @Override
    public List<String> notes() {
        return result.notes();
    }

    @Override
    public String toString() {
        return path() + ": " + status();
    }
}
