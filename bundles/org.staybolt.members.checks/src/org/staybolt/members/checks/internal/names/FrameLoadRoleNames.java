package org.staybolt.members.checks.internal.names;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Role;

/** Holds the names that are read on a part with the role {@link Role#FRAME_LOAD}. */
public final class FrameLoadRoleNames {
    public static final PartInput BEARS_ON = PartInput.of("bearsOn", Role.FRAME_LOAD);
    public static final FigureName FRAME_LOAD = FigureName.of("frameLoad", Role.FRAME_LOAD);
    public static final FigureName FRAME_POSITION = FigureName.of("framePosition", Role.FRAME_LOAD);
    public static final FigureName FRAME_REACH = FigureName.of("frameReach", Role.FRAME_LOAD);

    private FrameLoadRoleNames() {}
}
