package org.staybolt.sample;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.units.Measure;

@Component
public final class ChainChecks implements CheckProvider {
    private static final NumberInput LOAD = NumberInput.of("load");
    private static final NumberInput PIN_RADIUS = NumberInput.of("pinRadius");
    private static final NumberInput DRUM_RADIUS = NumberInput.of("drumRadius");
    private static final NumberInput LENGTH = NumberInput.of("length");
    private static final FigureName RESISTANCE = FigureName.of("bendingResistance");

    @Override
    public EClass type() {
        return SamplePackage.Literals.CHAIN;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.letters("Q = load, r = pinRadius, R = drumRadius, f = friction, σ_a = material.allowableStress");
        sheet.value("bendingResistance", "Resistance to bending over the drum", Measure.FORCE)
                .from(Authors.BURG.at("before §250"))
                .refuseWhen(
                        chain -> chain.number(DRUM_RADIUS) <= chain.number(PIN_RADIUS),
                        DRUM_RADIUS,
                        "it must exceed pinRadius")
                .is("F = 2 * r * f * Q / R");
        sheet.value("linkStress", "Mean stress in the two sides of a link", Measure.STRESS)
                .is("σ = (Q + F) / (2 * π * r^2)");
        sheet.check("link-stress", "Tension in the links", Basis.THEORY.at("direct stress"))
                .holds("σ <= σ_a");
        sheet.note(chain -> true, "The ends of a link are bent as well; the allowable stress must allow for that.");
        sheet.sketch(ChainChecks::draw);
        sheet.solid(ChainChecks::links);
    }

    private static void draw(Subject chain, Pen pen) {
        double drum = chain.number(DRUM_RADIUS);
        double pin = chain.number(PIN_RADIUS);
        pen.circle(Pen.Ink.SCENERY, 0, 0, drum - pin);
        pen.line(Pen.Ink.CENTRE, Pen.arc(0, 0, drum, drum, 0, Math.PI));
        pen.rectangle(Pen.Ink.BODY, -drum - pin, -1.5 * drum, -drum + pin, 0);
        pen.rectangle(Pen.Ink.BODY, drum - pin, -1.5 * drum, drum + pin, 0);
        pen.dimension(0, 0, drum, 0, 0, "R");
        pen.label(-drum, -1.5 * drum, Pen.Side.BELOW, "Q", chain.number(LOAD), Measure.FORCE);
        pen.label(drum, -1.5 * drum, Pen.Side.BELOW, "Q +", chain.number(RESISTANCE), Measure.FORCE);
    }

    private static void links(Subject chain, Modeller model) {
        double r = chain.number(PIN_RADIUS);
        Solid link = Contour.circle(2 * r)
                .swept()
                .straight(3 * r)
                .bend(2.5 * r, Math.PI)
                .straight(3 * r)
                .bend(2.5 * r, Math.PI)
                .solid()
                .moved(0, 0, -2.5 * r);
        int count = (int) Math.round(model.size(LENGTH, () -> 60 * r) / (6 * r));
        model.add(
                "link", link.repeated(count, Placement.turn(Axis.X, Math.PI / 2).then(Placement.at(6 * r, 0, 0))));
    }
}
