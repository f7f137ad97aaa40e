package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.SURVEY;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.TextInput;

/** Holds the names that the type Survey declares. */
public final class SurveyNames {
    public static final NumberInput AHEAD = NumberInput.of("ahead", SURVEY);
    public static final TextInput CELLS = TextInput.of("cells", SURVEY);
    public static final TextInput COLUMN = TextInput.of("column", SURVEY);
    public static final TextInput DATE = TextInput.of("date", SURVEY);
    public static final TextInput EARLIER_CELLS = TextInput.of("earlierCells", SURVEY);
    public static final TextInput EARLIER_COLUMN = TextInput.of("earlierColumn", SURVEY);
    public static final TextInput EARLIER_DATE = TextInput.of("earlierDate", SURVEY);
    public static final TextInput EARLIER_FILE = TextInput.of("earlierFile", SURVEY);
    public static final TextInput EARLIER_SHEET = TextInput.of("earlierSheet", SURVEY);
    public static final NumberInput EARLIER_THICKNESS = NumberInput.of("earlierThickness", SURVEY);
    public static final TextInput FILE = TextInput.of("file", SURVEY);
    public static final TextInput GRID = TextInput.of("grid", SURVEY);
    public static final FigureName LEAST = FigureName.of("least", SURVEY);
    public static final FigureName LOSS_RATE = FigureName.of("lossRate", SURVEY);
    public static final FigureName MEAN = FigureName.of("mean", SURVEY);
    public static final TextInput SHEET = TextInput.of("sheet", SURVEY);
    public static final FigureName THICKNESS = FigureName.of("thickness", SURVEY);
    public static final FigureName THICKNESS_NEEDED = FigureName.of("thicknessNeeded", SURVEY);
    public static final TextInput UNIT = TextInput.of("unit", SURVEY);

    private SurveyNames() {}
}
