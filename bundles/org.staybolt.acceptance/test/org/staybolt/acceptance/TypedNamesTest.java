package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Name;
import org.staybolt.checks.Option;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.materials.library.MaterialVocabulary;

/** No name in the Java code of a built-in provider escapes the verification of its sheet. */
class TypedNamesTest {
    private static final String STRING = "Ljava/lang/String;";

    /** Matches a reference, as javap prints it, to a method that takes a name as a string. */
    private static final Pattern UNTYPED = Pattern.compile("org/staybolt/checks/(?:"
            + String.join(
                    "|",
                    "(?:Subject|Sizes|Position|Modeller)\\.(?:number|has|canWorkOut|hasKind|is|defines|part|text|isTyped|file|follows|followsCase|leastOf|size|offered|offerer)"
                            + ":\\((?:L\\S+/Subject;)?" + STRING,
                    "(?:Sheet\\.offer|Pen\\.place):\\(" + STRING,
                    "Subject\\.refusal:\\(" + STRING + STRING,
                    "Modeller\\.add:\\(\\S+Solid;" + STRING,
                    "Fill\\$(?:Ask|Retype)\\.\"<init>\":\\(L[\\w/]+/Subject;" + STRING,
                    "Fill\\$Add\\.\"<init>\":\\S+Map;")
            + ")");

    private static final String MAKER =
            "org/staybolt/checks/(?:FigureName\\S*|\\w+Input|Option|MaterialKind)\\.(?:of|option|\"<init>\"):\\S+";

    /** Matches the making of a name that goes neither into a static field nor to the sheet, and a method reference that makes one. */
    private static final Pattern LOOSE = Pattern.compile(
            "// \\w*Method " + MAKER + "\\R(?! *\\d+: putstatic|.*Sheet\\.verified:)|// REF_\\w+ " + MAKER);

    private static final List<Class<?>> CLASSES = new ArrayList<>();

    private final Set<Class<?>> holders = new HashSet<>();
    private final Set<Object> singles = Collections.newSetFromMap(new IdentityHashMap<>());

    @BeforeAll
    static void findClasses() throws IOException, ClassNotFoundException {
        for (String bundle : Checkout.manifests().keySet()) {
            if (bundle.matches("org\\.staybolt\\.(\\w+\\.checks|rules)")) {
                Path sources = Checkout.ROOT.resolve("bundles/" + bundle + "/src");
                try (Stream<Path> files = Files.walk(sources)) {
                    for (Path file : files.filter(
                                    each -> each.getFileName().toString().matches("\\w+\\.java"))
                            .toList()) {
                        String name = sources.relativize(file)
                                .toString()
                                .replace(".java", "")
                                .replace(File.separatorChar, '.');
                        Collections.addAll(CLASSES, Class.forName(name).getNestMembers());
                    }
                }
            }
        }
        assertTrue(CLASSES.size() > 100);
    }

    private static List<String> untypedNames(Class<?> type) {
        StringWriter code = new StringWriter();
        String file = String.valueOf(type.getResource("/" + type.getName().replace('.', '/') + ".class"));
        PrintWriter out = new PrintWriter(code);
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-v", "-p", file), code::toString);
        return Stream.of(UNTYPED, LOOSE)
                .flatMap(pattern -> pattern.matcher(code.toString()).results())
                .map(MatchResult::group)
                .distinct()
                .map(call -> type.getName() + ": " + call.strip())
                .toList();
    }

    @Test
    void everyNameIsAConstant() {
        assertEquals(
                List.of(),
                CLASSES.stream().flatMap(type -> untypedNames(type).stream()).toList());
    }

    private static final class Careless {
        static boolean read(Subject part) {
            return part.has("diameter")
                    && Stream.of("length").allMatch(part::isTyped)
                    && part.has(FigureName.of("thickness"));
        }
    }

    @Test
    void aStringAMethodReferenceAndALooseNameWouldBeFound() {
        assertEquals(3, untypedNames(Careless.class).size());
    }

    /** Makes a sheet, or a rule on it, that notes only which names it is asked to verify. */
    private Object recorder(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::note);
    }

    private Object note(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        if (method.getName().equals("uses") && arguments[0] instanceof Class<?>[] classes) {
            Collections.addAll(holders, classes);
        } else if (method.getName().equals("uses")) {
            Collections.addAll(singles, (Object[]) arguments[0]);
        }
        return method.getReturnType().isInterface() ? recorder(method.getReturnType()) : null;
    }

    private boolean escapes(Field field) throws IllegalAccessException {
        if (!Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
            return false;
        }
        field.setAccessible(true);
        Object value = field.get(null);
        return (value instanceof Name || value instanceof Option || value instanceof MaterialKind)
                && !(Modifier.isFinal(field.getModifiers())
                        && (holders.contains(field.getDeclaringClass()) || singles.contains(value)));
    }

    @Test
    void everyConstantIsGivenToASheet() throws IllegalAccessException {
        for (CheckProvider provider : TestMachines.PROVIDERS) {
            holders.add(RuleSetProvider.definingClass(provider));
            provider.define((Sheet) recorder(Sheet.class));
        }
        List<String> escaping = new ArrayList<>();
        for (Class<?> type : CLASSES) {
            for (Field field : type.getDeclaredFields()) {
                if (escapes(field)) {
                    escaping.add(type.getName() + "." + field.getName());
                }
            }
        }
        assertEquals(List.of(), escaping);
    }

    @Test
    void theKindsOfMaterialAreThoseOfTheModel() throws IllegalAccessException {
        Set<String> kinds = new HashSet<>();
        for (Field field : MaterialKind.class.getFields()) {
            kinds.add(String.valueOf(field.get(null)));
        }
        assertEquals(Set.copyOf(MaterialVocabulary.KINDS), kinds);
    }
}
