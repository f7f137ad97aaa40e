package org.staybolt.checks;

/** Names a kind of material, as a material's input {@code kind} spells it. It is verified like a {@link Name}. */
public record MaterialKind(String id) {
    public static final MaterialKind WROUGHT_IRON = new MaterialKind("wroughtIron");
    public static final MaterialKind CAST_IRON = new MaterialKind("castIron");
    public static final MaterialKind STEEL = new MaterialKind("steel");
    public static final MaterialKind COPPER = new MaterialKind("copper");
    public static final MaterialKind BRONZE = new MaterialKind("bronze");
    public static final MaterialKind BRASS = new MaterialKind("brass");
    public static final MaterialKind ALUMINIUM = new MaterialKind("aluminium");
    public static final MaterialKind LEAD = new MaterialKind("lead");
    public static final MaterialKind OAK = new MaterialKind("oak");
    public static final MaterialKind FIR = new MaterialKind("fir");
    public static final MaterialKind BEECH = new MaterialKind("beech");
    public static final MaterialKind HORNBEAM = new MaterialKind("hornbeam");
    public static final MaterialKind ASH = new MaterialKind("ash");
    public static final MaterialKind SPRUCE = new MaterialKind("spruce");
    public static final MaterialKind PINE = new MaterialKind("pine");
    public static final MaterialKind LARCH = new MaterialKind("larch");
    public static final MaterialKind ELM = new MaterialKind("elm");
    public static final MaterialKind WOOD = new MaterialKind("wood");
    public static final MaterialKind STONE = new MaterialKind("stone");
    public static final MaterialKind BRICK = new MaterialKind("brick");
    public static final MaterialKind MORTAR = new MaterialKind("mortar");
    public static final MaterialKind ROPE = new MaterialKind("rope");
    public static final MaterialKind OTHER = new MaterialKind("other");

    @Override
    public String toString() {
        return id;
    }
}
