package org.staybolt.rules.internal.harris;

import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.model.ModelPackage;
import org.staybolt.rules.internal.PlateRatings;
import org.staybolt.rules.internal.Rating;
import org.staybolt.rules.internal.RuleSet;
import org.staybolt.rules.internal.ShellRatings;

/** The types that the model boiler rules rate. */
public final class HarrisProviders {
    private static final Harris RULES = new Harris();

    private HarrisProviders() {}

    @Component(service = CheckProvider.class)
    public static final class Shells extends Rating {
        public Shells() {
            super(BoilersPackage.Literals.SHELL, RULES, (set, sheet) -> RULES.shell(sheet));
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Seams extends Rating {
        public Seams() {
            super(BoilersPackage.Literals.RIVETED_SEAM, RULES, (set, sheet) -> RULES.seam(sheet));
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Joints extends Rating {
        public Joints() {
            super(BoilersPackage.Literals.JOINT, RULES, (set, sheet) -> RULES.joint(sheet));
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Walls extends Rating {
        public Walls() {
            super(BoilersPackage.Literals.STAYED_WALL, RULES, PlateRatings::wall);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class CrownBars extends Rating {
        public CrownBars() {
            super(BoilersPackage.Literals.CROWN_BARS, RULES, PlateRatings::crownBars);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Braces extends Rating {
        public Braces() {
            super(BoilersPackage.Literals.BRACES, RULES, PlateRatings::bracesAsStays);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Openings extends Rating {
        public Openings() {
            super(BoilersPackage.Literals.OPENING, RULES, ShellRatings::opening);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Flues extends Rating {
        public Flues() {
            super(BoilersPackage.Literals.FLUE, RULES, PlateRatings::flue);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class FlatEnds extends Rating {
        public FlatEnds() {
            super(BoilersPackage.Literals.FLAT_END, RULES, PlateRatings::flatEnd);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class DishedEnds extends Rating {
        public DishedEnds() {
            super(BoilersPackage.Literals.DISHED_END, RULES, PlateRatings::dishedEnd);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class TubePlates extends Rating {
        public TubePlates() {
            super(BoilersPackage.Literals.TUBE_PLATE, RULES, PlateRatings::tubePlate);
        }
    }

    @Component(service = CheckProvider.class)
    public static final class Boilers extends Rating {
        public Boilers() {
            super(BoilersPackage.Literals.BOILER, RULES, (set, sheet) -> RULES.wholeBoiler(sheet));
        }
    }

    @Component(service = CheckProvider.class)
    public static final class UnratedParts extends Rating {
        public UnratedParts() {
            super(ModelPackage.Literals.PART, RULES, RuleSet::unrated);
        }
    }
}
