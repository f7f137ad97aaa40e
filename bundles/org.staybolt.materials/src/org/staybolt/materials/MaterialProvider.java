package org.staybolt.materials;

/** Adds materials to the library. Publish it as a declarative service. If one of them is wrong, the whole bundle is left out. */
public interface MaterialProvider {
    void define(MaterialTable table);
}
