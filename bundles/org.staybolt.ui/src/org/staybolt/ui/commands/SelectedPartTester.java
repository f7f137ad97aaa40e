package org.staybolt.ui.commands;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.api.SelectedPart;

/** Lets a menu's expression test the type of a selected part, by the property {@code org.staybolt.type}. */
@NonNullByDefault({})
public final class SelectedPartTester extends PropertyTester {
    @Override
    public boolean test(Object selected, String property, Object[] arguments, Object expected) {
        return ((SelectedPart) selected).type().equals(expected);
    }
}
