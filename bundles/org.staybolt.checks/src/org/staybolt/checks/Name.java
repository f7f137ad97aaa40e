package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/**
 * A name stands for something that a provider's Java code reads from a part. Keep it in a static final field. The fields of the provider's own class, and of
 * each class that it gives to {@link Sheet#uses}, are verified when the provider loads, so a wrong name is found before its branch runs.
 *
 * <p>A name that lists no types belongs to the sheet: it must mean something in the type that the provider serves, and may be one of its
 * letters. A name that is read on other parts lists their types, and each of those must have it.
 *
 * <p>{@code toString} gives the {@link #id}, so a name can stand in a message.
 */
public sealed interface Name permits FigureName, InputName, OfferName {
    /** Returns the name as it is written in a formula or a file. */
    String id();

    /** Returns the types on which the name is read. The list is empty if it belongs to the sheet. */
    List<EClass> types();

    /** Returns the role that lists the name, if it is read on the players of one. */
    default List<Role> roles() {
        return List.of();
    }
}
