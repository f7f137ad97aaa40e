package org.staybolt.formats.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.formats.step.StepFile.Raw;
import org.staybolt.solids.Placement;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.solids.internal.Primitive;

/** Writes each part as an assembly, and each shape once, as a product of which its pieces are instances. */
final class ProductTree {
    /** Points closer than this many millimetres are the same. */
    private static final double UNCERTAINTY = 1e-5;

    /** A product, with its definition, its shape, and the axes by which it is put into an assembly. */
    private record Product(String name, Raw definition, Raw shape, Raw origin) {}

    private record Use(Product product, Raw place) {}

    private final StepFile file;
    private final Colouring colouring;
    private final Runnable progress;
    private final Raw context;
    private final Raw productContext;
    private final Raw definitionContext;
    private final Map<List<Object>, Product> shapes = new HashMap<>();
    private final List<Raw> styles = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private int uses;

    ProductTree(StepFile file, Colouring colouring, Runnable progress) {
        this.file = file;
        this.colouring = colouring;
        this.progress = progress;
        Raw application = file.add("APPLICATION_CONTEXT", "core data for automotive mechanical design processes");
        file.add("APPLICATION_PROTOCOL_DEFINITION", "international standard", "automotive_design", 2000, application);
        productContext = file.add("PRODUCT_CONTEXT", "", application, "mechanical");
        definitionContext = file.add("PRODUCT_DEFINITION_CONTEXT", "part definition", application, "design");
        Raw length = file.complex("LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)");
        Raw angle = file.complex("NAMED_UNIT(*)", "PLANE_ANGLE_UNIT()", "SI_UNIT($,.RADIAN.)");
        Raw solidAngle = file.complex("NAMED_UNIT(*)", "SI_UNIT($,.STERADIAN.)", "SOLID_ANGLE_UNIT()");
        Raw uncertainty = file.add(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                new Raw(file.record("LENGTH_MEASURE", UNCERTAINTY)),
                length,
                "distance_accuracy_value",
                "");
        context = file.complex(
                "GEOMETRIC_REPRESENTATION_CONTEXT(3)",
                file.record("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", List.of(uncertainty)),
                file.record("GLOBAL_UNIT_ASSIGNED_CONTEXT", List.of(length, angle, solidAngle)),
                "REPRESENTATION_CONTEXT('','3D')");
    }

    void write(Scene scene, String title) {
        assembly(scene, title);
        file.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", "", styles, context);
    }

    private Product product(String name, String description, String kind, List<Raw> items) {
        Raw origin = file.axes(Placement.NONE);
        Raw product = file.add("PRODUCT", id(name), name, description, List.of(productContext));
        file.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "part", StepFile.NONE, List.of(product));
        Raw definition = file.add(
                "PRODUCT_DEFINITION",
                "design",
                "",
                file.add("PRODUCT_DEFINITION_FORMATION", "", "", product),
                definitionContext);
        Raw shape = file.add(
                kind, "", Stream.concat(Stream.of(origin), items.stream()).toList(), context);
        file.add("SHAPE_DEFINITION_REPRESENTATION", file.add("PRODUCT_DEFINITION_SHAPE", "", "", definition), shape);
        return new Product(name, definition, shape, origin);
    }

    /** Programs take products with one id for one part, so a name that is taken, in any letter case, gets a number. */
    private String id(String name) {
        String id = name;
        while (!ids.add(id.toLowerCase(Locale.ROOT))) {
            id = name + "-" + (1 + repeats.merge(name, 1, Integer::sum));
        }
        return id;
    }

    private Product assembly(Scene part, String name) {
        progress.run();
        List<Use> members = new ArrayList<>();
        for (Body body : part.given()) {
            int colour = colouring.of(part.path(), body);
            for (Instance piece : Pieces.of(body.solid())) {
                members.add(new Use(
                        shapes.computeIfAbsent(
                                List.of(piece.primitive(), body.name(), body.material(), colour),
                                key -> solid(piece.primitive(), body, colour)),
                        file.axes(piece.placement())));
            }
        }
        part.parts().stream()
                .filter(Scene::hasGiven)
                .forEach(inner -> members.add(new Use(assembly(inner, inner.name()), file.axes(Placement.NONE))));
        Product assembly = product(
                name,
                part.path(),
                "SHAPE_REPRESENTATION",
                members.stream().map(Use::place).toList());
        members.forEach(member -> use(member, assembly));
        return assembly;
    }

    private void use(Use member, Product assembly) {
        Raw movement =
                file.add("ITEM_DEFINED_TRANSFORMATION", "", "", member.product().origin(), member.place());
        Raw relation = file.complex(
                file.record(
                        "REPRESENTATION_RELATIONSHIP", "", "", member.product().shape(), assembly.shape()),
                file.record("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", movement),
                "SHAPE_REPRESENTATION_RELATIONSHIP()");
        Raw occurrence = file.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE",
                Integer.toString(++uses),
                member.product().name(),
                "",
                assembly.definition(),
                member.product().definition(),
                StepFile.NONE);
        file.add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
                relation,
                file.add("PRODUCT_DEFINITION_SHAPE", "", "", occurrence));
    }

    private Product solid(Primitive primitive, Body body, int colour) {
        List<Raw> solids = SolidFaces.solids(file, primitive, body.name());
        Raw fill = file.share(
                "FILL_AREA_STYLE_COLOUR",
                "",
                file.share(
                        "COLOUR_RGB",
                        "",
                        (colour >> 16) / 255.0,
                        (colour >> 8 & 0xFF) / 255.0,
                        (colour & 0xFF) / 255.0));
        Raw side = file.share(
                "SURFACE_SIDE_STYLE",
                "",
                List.of(file.share("SURFACE_STYLE_FILL_AREA", file.share("FILL_AREA_STYLE", "", List.of(fill)))));
        Raw style = file.share(
                "PRESENTATION_STYLE_ASSIGNMENT", List.of(file.share("SURFACE_STYLE_USAGE", new Raw(".BOTH."), side)));
        solids.forEach(solid -> styles.add(file.add("STYLED_ITEM", "colour", List.of(style), solid)));
        return product(body.name(), body.material(), "ADVANCED_BREP_SHAPE_REPRESENTATION", solids);
    }
}
