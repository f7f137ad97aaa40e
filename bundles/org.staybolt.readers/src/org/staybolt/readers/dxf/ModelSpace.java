package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;

/** Goes through a drawing's entities, and through those of each block that it inserts. */
final class ModelSpace {
    private static final int DEEPEST = 20;
    private static final int MOST_CURVES = 10 * CurveChain.MOST_CURVES;
    /** No section is so large, in any unit. */
    private static final double FURTHEST = 1e15;

    private static final String WIDE =
            "has a width, so it could be a wall of that thickness or the edge of solid metal; draw both edges of a wall, or set the width to 0";

    /** These say something about a shape, and are never part of it. */
    private static final Set<String> REMARKS = Set.of(
            "TEXT",
            "MTEXT",
            "DIMENSION",
            "ARC_DIMENSION",
            "LARGE_RADIAL_DIMENSION",
            "LEADER",
            "MLEADER",
            "MULTILEADER",
            "TOLERANCE",
            "ATTDEF",
            "ATTRIB",
            "POINT",
            "HATCH",
            "SOLID",
            "XLINE",
            "RAY",
            "VIEWPORT",
            "IMAGE",
            "WIPEOUT",
            "ACAD_TABLE");

    /**
     * Holds what the entities of a block take from its insertion.      *
     *
     * @param layer is that of the entities on the layer 0
     * @param broken applies to those whose line type is BYBLOCK
     */
    private record Insertion(PlaneTransform placement, String layer, String frozen, boolean broken, int depth) {}

    /** Describes something that is never part of a shape. */
    record Remark(String layer, String what) {}

    final List<DrawnEntity> marks = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();

    private final DxfFile file;
    private int entities;
    private int pairs;
    private int curves;

    ModelSpace(DxfFile file) {
        this.file = file;
        visit(file.entities, new Insertion(PlaneTransform.SAME, "0", "", false, 0));
    }

    private void visit(List<Entity> all, Insertion around) {
        for (int i = 0; i < all.size(); i++) {
            Entity entity = all.get(i);
            count(entity);
            String own = file.name(entity, 8, "0");
            String layer = own.equals("0") ? around.layer() : own;
            Optional<String> remark = remark(entity, around);
            if (remark.isPresent()) {
                remarks.add(new Remark(layer, remark.get()));
            } else if (entity.type().equals("INSERT")) {
                insert(entity, layer, around);
            } else if (!entity.type().equals("VERTEX") && !entity.type().equals("SEQEND")) {
                draw(
                        entity,
                        all.subList(i + 1, all.size()).stream()
                                .takeWhile(next -> next.type().equals("VERTEX"))
                                .toList(),
                        layer,
                        around);
            }
        }
    }

    private void count(Entity entity) {
        pairs += entity.pairs().size();
        if (++entities > DxfFile.MOST_ENTITIES || pairs > DxfFile.MOST_PAIRS) {
            throw DxfFile.tooMany();
        }
        if (curves > MOST_CURVES) {
            throw new ImpossibleInput("a drawing may have at most " + MOST_CURVES + " lines and arcs");
        }
    }

    private static Optional<String> remark(Entity entity, Insertion around) {
        if (entity.type().equals("VERTEX") || entity.type().equals("SEQEND")) {
            return Optional.empty();
        }
        if (around.depth() == 0 && entity.number(67, 0) == 1) {
            return Optional.of("in paper space");
        }
        return entity.number(60, 0) == 1
                ? Optional.of("invisible")
                : Optional.of(entity.type()).filter(REMARKS::contains);
    }

    private boolean isBroken(Entity entity, String layer, Insertion around) {
        String type = entity.text(6, "BYLAYER");
        return type.equalsIgnoreCase("BYBLOCK")
                ? around.broken()
                : file.isBroken(type.equalsIgnoreCase("BYLAYER") ? file.lineTypeOf(layer) : type);
    }

    /** A fault waits until it is known whether its layer is wanted. */
    private void draw(Entity entity, List<Entity> vertices, String layer, Insertion around) {
        try {
            CurveChain chain = EntityCurves.of(entity, vertices).placed(around.placement());
            curves += chain.curves().size();
            if (!chain.curves().stream()
                    .allMatch(
                            curve -> curve.start().length() + curve.velocity(0).length() < FURTHEST)) {
                throw entity.fault("is too large");
            }
            if (!chain.curves().isEmpty()) {
                mark(
                        entity,
                        layer,
                        around,
                        chain,
                        EntityCurves.hasWidth(entity, vertices)
                                ? entity.fault(WIDE).cause()
                                : "");
            }
        } catch (ImpossibleInput e) {
            // A spline that was given up has taken its time all the same.
            curves += e instanceof CurveChain.TooManyCurves ? CurveChain.MOST_CURVES : 0;
            refuse(entity, layer, around, e);
        }
    }

    private void refuse(Entity entity, String layer, Insertion around, ImpossibleInput fault) {
        mark(entity, layer, around, new CurveChain(List.of(), false), fault.cause());
    }

    private void mark(Entity entity, String layer, Insertion around, CurveChain chain, String fault) {
        marks.add(new DrawnEntity(
                layer,
                around.frozen().isEmpty() && file.isHidden(layer) ? layer : around.frozen(),
                isBroken(entity, layer, around),
                chain,
                fault));
    }

    private void insert(Entity insert, String layer, Insertion around) {
        if (around.depth() == DEEPEST) {
            throw insert.fault("lies more than " + DEEPEST + " blocks deep; a block may hold itself");
        }
        double copies = Math.max(1, insert.number(70, 1)) * Math.max(1, insert.number(71, 1));
        for (long copy = 0; copy < copies; copy++) {
            if (copy > 0) {
                count(insert);
            }
            DxfFile.Block block;
            PlaneTransform placement;
            try {
                block = block(insert);
                placement = around.placement().after(placement(insert, block, copy));
            } catch (ImpossibleInput e) {
                refuse(insert, layer, around, e);
                return;
            }
            visit(
                    block.entities(),
                    new Insertion(
                            placement,
                            layer,
                            around.frozen().isEmpty() && file.isFrozen(layer) ? layer : around.frozen(),
                            isBroken(insert, layer, around),
                            around.depth() + 1));
        }
    }

    private DxfFile.Block block(Entity insert) {
        String name = file.name(insert, 2, "");
        if (file.clips && insert.all(360).findAny().isPresent()) {
            throw insert.fault("may be clipped, so that only a part of it is shown; explode it");
        }
        return file.block(name)
                .filter(block -> !block.head().hasFlag(4))
                .orElseThrow(() -> insert.fault("is of the block '" + name + "', which is not in this file"));
    }

    /** @param copy counts the copies of an array, row by row */
    private static PlaneTransform placement(Entity insert, DxfFile.Block block, long copy) {
        PlaneTransform scale = PlaneTransform.scaled(insert.number(41, 1), insert.number(42, 1));
        if (Math.min(scale.right().length(), scale.up().length()) < 1e-9) {
            throw insert.fault("has no size");
        }
        long columns = (long) Math.max(1, insert.number(70, 1));
        long row = copy / columns;
        Point offset = new Point(copy % columns * insert.number(44, 0), row * insert.number(45, 0));
        Point base = new Point(block.head().number(10, 0), block.head().number(20, 0));
        return insert.axes()
                .after(PlaneTransform.turned(Math.toRadians(insert.number(50, 0)), insert.point(10)))
                .after(new PlaneTransform(scale.right(), scale.up(), offset.minus(scale.point(base))));
    }
}
