package org.staybolt.editing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.Checker;
import org.staybolt.model.Change;
import org.staybolt.model.LoadCase;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** Proposes what may come next in an expression that is being typed: a unit after a number, and otherwise a name. */
public final class Completions {
    private static final Pattern LAST_UNIT = Pattern.compile("(.*[\\d¼-¾⅐-⅞])\\h+([\\p{L}°][\\p{L}\\d/²³]*)");

    /** Holds the whole text with the word completed, the caret's new place, and what to show for it. */
    public record Completion(String text, int caret, String word, String meaning) {}

    private static final int MOST_PARTS = 200;
    private static final String STEP = "(?:[\\p{L}_][\\p{L}\\d_]*|'[^']*')";
    private static final Pattern UNIT =
            Pattern.compile("(?<![\\p{L}\\d_.'])[\\d.,/¼-¾]*[\\d¼-¾] ?([\\p{L}_][\\p{L}\\d_/*]*|)$");
    private static final Pattern NAME = Pattern.compile("((?:" + STEP + "\\.)*)([\\p{L}_][\\p{L}\\d_]*|'[^']*|)$");

    private final Checker checker;
    private final EObject element;
    private final Input input;

    public Completions(Checker checker, EObject element, Input input) {
        this.checker = checker;
        this.element = element;
        this.input = input;
    }

    /** Proposes completions of the word before the caret. There are none if it is already whole. */
    public List<Completion> at(String text, int caret) {
        if (element instanceof Change change) {
            return inCase(change, text, caret);
        }
        return switch (input.kind()) {
            case CHOICE -> choices(text);
            case PART -> parts(text);
            default -> words(text, caret);
        };
    }

    /** A value is completed as it would be in the input that it is for. */
    private List<Completion> inCase(Change change, String text, int caret) {
        if (input.attribute() == ModelPackage.Literals.CHANGE__VALUE) {
            return CaseTargets.of(change)
                    .map(target ->
                            new Completions(checker, target.element(), Input.of(target.attribute())).at(text, caret))
                    .orElse(List.of());
        }
        Map<String, String> paths = input.attribute() == ModelPackage.Literals.CHANGE__PATH
                ? CaseTargets.paths(EcoreUtil.getRootContainer(change), text, MOST_PARTS)
                : Map.of();
        return paths.containsKey(text)
                ? List.of()
                : paths.entrySet().stream()
                        .map(path ->
                                new Completion(path.getKey(), path.getKey().length(), path.getKey(), path.getValue()))
                        .toList();
    }

    private List<Completion> choices(String text) {
        return input.choices().stream()
                .filter(option -> option.startsWith(text) && !option.equals(text))
                .map(option -> new Completion(option, option.length(), option, input.label()))
                .toList();
    }

    /** Proposes the parts that the input may name and whose paths hold the text, the nearest first. */
    private List<Completion> parts(String text) {
        Map<EObject, String> paths = new LinkedHashMap<>();
        Set<String> hidden = new HashSet<>();
        for (EObject around = element; around != null; around = around.eContainer()) {
            for (EObject child : around.eContents()) {
                if (!(child instanceof Material) && hidden.add(Tree.name(child))) {
                    addParts(child, "", paths);
                }
            }
        }
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        EObject own = element;
        while (!(own instanceof Part) && own.eContainer() != null) {
            own = own.eContainer();
        }
        paths.remove(own);
        paths.keySet().removeIf(part -> !input.mayName(part.eClass()));
        return paths.containsValue(text)
                ? List.of()
                : paths.entrySet().stream()
                        .filter(path -> path.getValue().toLowerCase(Locale.ROOT).contains(wanted))
                        .limit(MOST_PARTS)
                        .map(path -> new Completion(
                                path.getValue(),
                                path.getValue().length(),
                                path.getValue(),
                                Types.label(path.getKey().eClass())))
                        .toList();
    }

    private static void addParts(EObject part, String around, Map<EObject, String> paths) {
        if (part instanceof Part && !paths.containsKey(part)) {
            String path = Tree.join(around, Expression.Name.quote(Tree.name(part)));
            paths.put(part, path);
            part.eContents().forEach(inner -> addParts(inner, path, paths));
        }
    }

    private List<Completion> words(String text, int caret) {
        String before = text.substring(0, caret);
        Matcher unit = UNIT.matcher(before);
        Matcher name = NAME.matcher(before);
        Map<String, String> words;
        String begun;
        if (unit.find()) {
            begun = unit.group(1);
            words = units();
        } else if (name.find()) {
            begun = name.group(2);
            words = name.group(1).isEmpty() ? inScope() : below(name.group(1));
        } else {
            return List.of();
        }
        String head = before.substring(0, caret - begun.length());
        String start = begun.replace("'", "").toLowerCase(Locale.ROOT);
        return words.containsKey(begun)
                ? List.of()
                : words.entrySet().stream()
                        .filter(word -> word.getKey()
                                .replace("'", "")
                                .toLowerCase(Locale.ROOT)
                                .startsWith(start))
                        .map(word -> new Completion(
                                head + word.getKey() + text.substring(caret),
                                head.length() + word.getKey().length(),
                                word.getKey(),
                                word.getValue()))
                        .toList();
    }

    /** Lists the units, with those that fit the input first. */
    private Map<String, String> units() {
        Map<String, String> units = new LinkedHashMap<>();
        Measure measure = input.measure();
        if (measure != null && measure != Measure.NUMBER) {
            Arrays.stream(UnitSystem.values())
                    .forEach(system -> units.put(system.unit(measure).symbol(), measure.noun()));
            Units.names().stream()
                    .filter(name -> Units.parse(name).dimension().equals(Dimension.of(measure)))
                    .forEach(name -> units.put(name, measure.noun()));
        }
        Units.names()
                .forEach(name ->
                        units.putIfAbsent(name, Units.parse(name).dimension().noun()));
        return units;
    }

    private Map<String, String> inScope() {
        Map<String, String> names = new LinkedHashMap<>();
        for (EObject around = element; around != null; around = around.eContainer()) {
            addChildren(around, names);
        }
        addFigures(element, names);
        names.remove(input.name(), input.label());
        names.putIfAbsent("pi", "3.14159");
        Arrays.stream(Builtin.values()).forEach(function -> names.putIfAbsent(function.id() + "(", "function"));
        return names;
    }

    private Map<String, String> below(String dotted) {
        String path = dotted.substring(0, dotted.length() - 1);
        Map<String, String> names = new LinkedHashMap<>();
        for (EObject around = element; around != null && names.isEmpty(); around = around.eContainer()) {
            Tree.find(around, path).ifPresent(owner -> {
                addChildren(owner, names);
                addFigures(owner, names);
            });
        }
        return names;
    }

    private void addChildren(EObject parent, Map<String, String> names) {
        parent.eContents().stream()
                .filter(child -> child != element && !(child instanceof Material || child instanceof LoadCase))
                .forEach(child -> names.putIfAbsent(
                        Expression.Name.quote(Tree.name(child)),
                        child instanceof Parameter parameter
                                ? Objects.toString(parameter.getValue(), "")
                                : Types.label(child.eClass())));
    }

    private void addFigures(EObject owner, Map<String, String> names) {
        Types.inputs(owner.eClass()).stream()
                .filter(each -> each.kind() == Input.Kind.QUANTITY)
                .forEach(each -> names.putIfAbsent(each.name(), each.label()));
        checker.values(owner.eClass()).forEach(value -> names.putIfAbsent(value.name(), value.label()));
    }

    /** A bare number gets the unit in which the input is shown; any other text stays as it is. */
    public static String withUnit(String text, Input input, UnitSystem units) {
        Measure measure = input.measure();

        return isBare(text) && measure != null && measure != Measure.NUMBER
                ? text.strip() + " " + units.unit(measure).symbol()
                : text;
    }

    /** Gives a bare number the unit of an earlier text, if that was one number with one unit. */
    public static String withUnitOf(String text, String earlier) {
        Matcher unit = LAST_UNIT.matcher(earlier.strip());
        return isBare(text) && unit.matches() && isBare(unit.group(1)) ? text.strip() + " " + unit.group(2) : text;
    }

    static boolean isBare(String text) {
        return text.matches("\\h*[-−]?(\\d+-(?=\\d+/|[¼-¾⅐-⅞]))?[\\d.,/\\h¼-¾⅐-⅞]*[\\d¼-¾⅐-⅞]([eE][-+]?\\d+)?\\h*");
    }
}
