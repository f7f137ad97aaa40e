package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.PIECE;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type Piece declares. */
public final class PieceNames {
    public static final NumberInput ANGLE = NumberInput.of("angle", PIECE);
    public static final ChoiceInput CUT = ChoiceInput.of("cut", PIECE);
    public static final NumberInput X = NumberInput.of("x", PIECE);
    public static final NumberInput Y = NumberInput.of("y", PIECE);
    public static final Option CUT_TRUE = CUT.option("true");

    private PieceNames() {}
}
