package org.staybolt.evaluation.internal.sheets;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.staybolt.checks.Role;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Spelling;

/**
 * Finds the names on a sheet that stand for nothing. A provider for several types may use a name that only one of them
 * has. A name behind a link is looked for in what the link says that it leads to.
 */
final class SheetVerifier {
    private final RuleSheet sheet;
    private final Rulebooks rulebooks;
    final List<EClass> served;
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Set<String> verified = new HashSet<>();

    SheetVerifier(RuleSheet sheet, Rulebooks rulebooks) {
        this.sheet = sheet;
        this.rulebooks = rulebooks;
        served = Stream.concat(Stream.of(sheet.book.type), subtypes(sheet.served).stream())
                .distinct()
                .toList();
    }

    static List<String> mistakes(RuleSheet sheet, Rulebooks rulebooks) {
        SheetVerifier verifier = new SheetVerifier(sheet, rulebooks);
        sheet.bindings.forEach(verifier::binding);
        sheet.definitions.forEach(verifier::value);
        sheet.book.checks.stream().filter(check -> check.sheet == sheet).forEach(verifier::check);
        sheet.book.roles.stream()
                .filter(declared -> declared.sheet() == sheet)
                .forEach(declared -> verifier.role(declared.role()));
        sheet.book.inputs.values().stream()
                .filter(slot -> slot.input.kind() == Input.Kind.PART)
                .forEach(slot -> verifier.partInput(slot.input));
        sheet.fills.keySet().forEach(verifier::fill);
        sheet.book.inputs.values().forEach(slot -> verifier.inherited(slot.input));
        verifier.mistakes.addAll(ConstantVerifier.mistakes(verifier, sheet, rulebooks));
        return List.copyOf(verifier.mistakes);
    }

    /** The provider's own family comes first, so that the rules of others are seldom gathered for this. */
    List<EClass> subtypes(EClass type) {
        return rulebooks.allTypes().stream()
                .filter(other -> type == EcorePackage.Literals.EOBJECT || type.isSuperTypeOf(other))
                .sorted(Comparator.comparing(other -> other.getEPackage() != sheet.served.getEPackage()))
                .toList();
    }

    private void require(boolean holds, Supplier<String> mistake) {
        if (!holds) {
            mistakes.add(mistake.get());
        }
    }

    private void binding(String letter, String name) {
        Set<String> chain = new HashSet<>(Set.of(letter));
        String next = name;
        while (next != null && chain.add(next)) {
            next = sheet.bindings.get(next);
        }
        require(next == null, () -> "the letter " + letter + " stands for itself");
        name(name, "the letter " + letter);
    }

    private void value(ValueDefinition value) {
        String user = "'" + value.label + "'";
        require(value.isFinished(), () -> user + " has no formula");
        if (!value.count.isEmpty()) {
            name(value.count, user);
        }
        for (ValueCase rule : value.cases) {
            if (rule instanceof ValueCase.ByFormula formula) {
                Stream.of(formula.formula.letters)
                        .filter(name -> value.count.isEmpty() || !name.equals("k"))
                        .forEach(name -> name(name, user));
            } else if (rule instanceof ValueCase.OverParts over) {
                require(isIn(over.kind(), over.name()), () -> unknown(over.name(), user));
            } else if (rule instanceof ValueCase.Refused refused) {
                require(
                        refused.input().isEmpty() || hasInput(served, refused.input(), kind -> true),
                        () -> unknown(refused.input(), user));
            } else if (rule instanceof ValueCase.ForMaterials materials) {
                materials(materials, user);
            }
        }
    }

    private void materials(ValueCase.ForMaterials rule, String user) {
        require(hasInput(served, rule.input(), Input.Kind.MATERIAL::equals), () -> unknown(rule.input(), user));
        List<String> known = rulebooks.library().kinds();
        rule.kinds()
                .forEach(kind -> require(
                        known.contains(kind),
                        () -> user + " is for '" + kind + "', which is not a kind of material"
                                + Spelling.hint(kind, known)));
    }

    private void check(CheckDefinition check) {
        String user = "the check " + check.id;
        require(!check.names().isEmpty(), () -> user + " does not end with holds");
        check.names().forEach(name -> name(name, user));
        for (String id : check.beside) {
            require(
                    served.stream()
                            .anyMatch(type ->
                                    theoryChecks(rulebooks.unverified(type)).contains(id)),
                    () -> user + " stands beside '" + id + "', which is not a theory check of this type"
                            + Spelling.hint(id, theoryChecks(sheet.book)));
        }
    }

    private static List<String> theoryChecks(Rulebook book) {
        return book.checks.stream()
                .filter(check -> check.source.basis().isTheory())
                .map(check -> check.id)
                .toList();
    }

    private void role(Role role) {
        Namespace names = sheet.book.names;
        for (String name : role.figures()) {
            require(
                    names.forProviders(name) != null || sheet.book.input(name, Input.Kind.PART) != null,
                    () -> "the role " + role.id() + " needs an input or value " + name
                            + Spelling.hint(name, names.all()));
        }
        for (String name : role.offers()) {
            require(
                    names.offerOf(name) != null,
                    () -> "the role " + role.id() + " needs the offer " + name + Spelling.hint(name, names.all()));
        }
    }

    /** A family that is not installed may give the figure, if a role lists it. */
    private void inherited(Input input) {
        String name = input.inherits();
        if (name != null) {
            List<EClass> all = subtypes(EcorePackage.Literals.EOBJECT);
            require(
                    hasInput(all, name, kind -> true)
                            || Rulebooks.builtInRoles()
                                    .anyMatch(role -> role.readable().contains(name))
                            || all.stream()
                                    .anyMatch(type ->
                                            rulebooks.unverified(type).names.forUsers(name) != null),
                    () -> "the input " + input.name() + " inherits '" + name
                            + "', which no installed type has and no role lists");
        }
    }

    private void fill(String gap) {
        List<String> declared = sheet.gaps.stream().map(RuleSheet.GapRule::id).toList();
        require(
                declared.contains(gap),
                () -> "a fill is for the gap '" + gap + "', which this sheet does not declare"
                        + Spelling.hint(gap, declared));
    }

    private void partInput(Input input) {
        require(
                rulebooks.allTypes().stream().anyMatch(input::mayName),
                () -> "the input " + input.name() + " is for the type " + input.partType()
                        + ", which is not installed");
    }

    private void name(String name, String user) {
        if (verified.add(name)) {
            require(isIn(served, name), () -> unknown(name, user));
        }
    }

    String unknown(String name, String user) {
        String[] steps = name.split("\\.", 2);
        RuleSheet.Link link = sheet.links.get(steps[0]);
        if (steps.length > 1 && link != null && !link.leadsTo().roles().isEmpty()) {
            Role role = link.leadsTo().roles().get(0);
            return user + " names '" + name + "', which is no figure of the role " + role.id()
                    + Spelling.hint(steps[1], role.readable());
        }
        if (sheet.book.names.offerOf(name) != null) {
            return user + " names '" + name + "', which is an offer: only a solid, a place or an elevation can read it";
        }
        boolean foreign = sheet.book.sheets.stream().anyMatch(other -> other.lettered.containsKey(name));
        return user + " names '" + name
                + (foreign
                        ? "', which is a letter of another provider's sheet, and private to it"
                        : "', which is not declared"
                                + Spelling.hint(
                                        name,
                                        Stream.of(sheet.book.inputs, sheet.book.values, sheet.bindings, sheet.lettered)
                                                .flatMap(names -> names.keySet().stream())
                                                .toList()));
    }

    /** Tells whether a name means something to this provider in one of these types. */
    boolean isIn(List<EClass> types, String name) {
        int dot = name.indexOf('.');
        if (dot >= 0) {
            return isBehind(types, name.substring(0, dot), name.substring(dot + 1));
        }
        boolean own = sheet.bindings.containsKey(name) || sheet.lettered.containsKey(name);
        return own && types.stream().anyMatch(sheet.served::isSuperTypeOf)
                || hasInput(types, name, Input.Kind.QUANTITY::equals)
                || types.stream().map(rulebooks::unverified).anyMatch(book -> book.names.forProviders(name) != null);
    }

    /** A role's players also have what every part has. An abstract type has what any of its subtypes has. */
    private boolean isIn(LinkedParts parts, String name) {
        if (parts.equals(LinkedParts.ANY)) {
            return isIn(subtypes(EcorePackage.Literals.EOBJECT), name);
        }
        return parts.types().stream().allMatch(type -> isIn(type.isAbstract() ? subtypes(type) : List.of(type), name))
                && parts.roles().stream()
                        .allMatch(role ->
                                role.readable().contains(name) || isIn(List.of(ModelPackage.Literals.PART), name));
    }

    private List<EClass> those(Predicate<EClass> wanted) {
        return subtypes(EcorePackage.Literals.EOBJECT).stream().filter(wanted).toList();
    }

    private static boolean mayHold(EClass holder, List<EClass> types) {
        return holder.getEAllContainments().stream()
                .anyMatch(kind -> types.stream().anyMatch(kind.getEReferenceType()::isSuperTypeOf));
    }

    private static boolean mayName(List<EClass> types, String input, EClass other) {
        for (EClass type : types) {
            EAttribute attribute = Types.attribute(type, input);
            if (attribute != null && Input.of(attribute).mayName(other)) {
                return true;
            }
        }
        return false;
    }

    private boolean isBehind(List<EClass> types, String first, String rest) {
        if (hasInput(types, first, Input.Kind.MATERIAL::equals)) {
            return rulebooks.library().isProperty(rest);
        }
        RuleSheet.Link link = sheet.links.get(first);
        if (link != null) {
            return isIn(link.leadsTo(), rest);
        }
        if (first.equals("parent")) {
            return isIn(those(holder -> mayHold(holder, types)), rest);
        }
        if (hasInput(types, first, Input.Kind.PART::equals)) {
            return isIn(those(other -> mayName(types, first, other)), rest);
        }
        return types.stream()
                .flatMap(type -> type.getEAllContainments().stream())
                .filter(kind -> isNamed(kind, first))
                .anyMatch(kind -> isIn(subtypes(kind.getEReferenceType()), rest));
    }

    /** A child goes by its tag, and one of several also by its place. */
    private static boolean isNamed(EReference kind, String name) {
        String tag = Types.tag(kind);
        return name.startsWith(tag) && name.substring(tag.length()).chars().allMatch(Character::isDigit);
    }

    private static boolean hasInput(List<EClass> types, String name, Predicate<Input.Kind> kind) {
        for (EClass type : types) {
            EAttribute attribute = Types.attribute(type, name);
            if (attribute != null && kind.test(Input.of(attribute).kind())) {
                return true;
            }
        }
        return false;
    }
}
