package org.staybolt.studies;

/** An obstacle is the check or gap that keeps a machine from passing beyond a limit. */
public sealed interface Obstacle permits PartCheck, OpenGap {
    /** Returns the path of its part and its own name, as in {@code boiler.barrel.hoop-stress}. */
    String name();

    /** Returns the load case that it arises in, which is empty for the machine as typed. */
    String loadCase();
}
