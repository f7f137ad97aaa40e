package org.staybolt.api.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.staybolt.api.Amount;
import org.staybolt.api.Finding;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.messages.Message;

/** A problem behind the public interface. */
public record FindingView(Problem problem) implements Finding {
    @Override
    public boolean isError() {
        return problem.isError();
    }

    @Override
    public String code() {
        return problem.cause().code();
    }

    @Override
    public Map<String, Object> values() {
        Map<String, Object> values = problem.cause().values();
        values.replaceAll((name, value) -> value instanceof Message.Amount amount
                ? new Amount(amount.value(), amount.unit(), amount.words())
                : value);
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String message() {
        return problem.message();
    }

    @Override
    public String path() {
        return problem.path();
    }

    @Override
    public String input() {
        return problem.input();
    }

    @Override
    public int line() {
        return problem.line();
    }

    @Override
    public Optional<String> gap() {
        return Optional.of(problem.gap()).filter(name -> !name.isEmpty());
    }

    @Override
    public String toString() {
        return (path().isEmpty() ? "" : path() + ": ") + problem.words();
    }

    @Override
    public Optional<String> loadCase() {
        return Optional.of(problem.loadCase()).filter(name -> !name.isEmpty());
    }
}
