package org.staybolt.evaluation.results;

import org.staybolt.units.messages.MessageTemplate;

/** These are the messages that the evaluation of a machine can give. The codes of the providers' own warnings are on their sheets. */
public enum CheckMessage implements MessageTemplate {
    MISSING_INPUT("{input} is missing{detail}"),
    PROVIDER_FAILED("a provider for {type} failed: {cause}"),
    REFERENCE_CHAIN_TOO_LONG("a chain of references may be at most {limit} long"),
    CYCLE("cycle: {path}"),
    LIMIT_NOT_POSITIVE("cannot make the check {check} with these inputs: its limit is {limit}"),
    CHECK_FAILS("{check} fails at {utilisation}: {demand} / {limit} ({basis})"),
    LOAD_UNKNOWN("its strength is not checked, since {reason}"),
    STILL_CALCULATING("its results are still being calculated"),
    MISSING_FIGURE("{reason}"),
    BINDING_CHECK_NOT_MADE("the binding check {check} was not made: {reason}"),
    HEAT_EFFECT_UNKNOWN(
            "the part is hot, and the effect of heat on material '{material}' is not known; the limit of the cold"
                    + " material is used"),
    LIMIT_TOO_HIGH(
            "{check} is within its limit, but that limit is too high: the safety is only {safety}; lower the allowable stress of its material"),
    UNSAFE_RULE("{author}'s rule is unsafe here: {rule} passes at {ruleUtilisation}, but theory fails {check} at"
            + " {utilisation}, because {reason}"),
    MARGINS_DIFFER(
            "{author}'s rule and the limits in force differ in their margin: {rule} passes at {ruleUtilisation}, but"
                    + " theory fails {check} at {utilisation}{detail}"),
    UNKNOWN_GAP("it accepts nothing, since this type has no gap '{gap}'; it may have {known}"),
    OUT_OF_RANGE("it must be {range}"),
    RESULT_OUT_OF_RANGE("it must be {range}, but is {value}{origin}"),
    ABSOLUTE_STRESS("a stress cannot be given as an absolute pressure"),
    MISSING_UNIT("it has no unit; expected {expected}, such as {number} {unit}"),
    WRONG_DIMENSION("wrong dimension: expected {expected}, but this is {found}"),
    INVALID_CHOICE("it must be one of {choices}"),
    MISSPELT_CHOICE("unknown option{hint}"),
    NO_MARGIN("allowableStress is not below {strength}, so a part can pass with no margin of safety"),
    TEMPER_IGNORED("temper has no effect, since the material's kind is not copper"),
    SAFETY_FACTOR_LOW("safetyFactor is below 4, the least that boiler codes allow; leave it out, or type 4 or more"),
    ALLOWABLE_BEYOND_PRACTICE(
            "its {property} lets {part} bear {allowed}, where practice allows {usual}; leave it out, or type a lower one"),
    PROPERTY_UNHEARD_OF("its {property} is {value}, but no {material} has {bound}; correct the figure or its unit"),
    MATERIAL_TOO_HARD(
            "material '{material}' has a strength of {strength}, and no pressure vessel, axle, pin or rod is made so hard; name the true material"),
    BRAZED_COPPER(
            "its temper is firebox, but {part} is small enough to have been brazed, which leaves copper soft; type temper=\"soft\""),
    FEET_AND_INCHES(
            "{input} is read as a difference, {difference}, but on a drawing it would mean {sum}; type {text} for that, or put the inches in brackets"),
    OLD_VALUE_IN_CASE(
            "{name} stands here for its value as typed, which gives {old}; with the value that this case sets it would give {new}. Type the figure that you mean"),
    MATERIAL_CHAIN_TOO_LONG("a chain of bases may be at most {limit} long"),
    UNKNOWN_MATERIAL("unknown material{hint}"),
    MISSING_NAME("it has no name"),
    MISSING_ELEMENT("it needs a <{tag}>"),
    DUPLICATE_NAME("the name '{name}' is already used{place}"),
    UNKNOWN_RULES("unknown rules '{rules}'; known are {known}"),
    NAME_WITHOUT_VALUE("{name} has no value{reason}"),
    UNKNOWN_NAME("unknown name '{name}'{hint}"),
    PART_AS_QUANTITY("{part} is a part, not a quantity: name one of its inputs or values after a dot"),
    UNKNOWN_NAME_IN_PART("unknown name '{name}' in {part}{hint}"),
    NEEDS_FAULTY_INPUT("not checked: it needs {place}, which has an error"),
    STRENGTH_BELOW_ALLOWABLE("it is below the material's allowable stress; give an allowableCompression too"),
    ALLOWABLE_ABOVE_STRENGTH("it is above the material's strength, which is {strength}"),
    FORMULA_FAILED("cannot work out {name} ({label}) from these inputs: {cause}"),
    IMPOSSIBLE_INPUT("{cause}"),
    PARAMETER_HIDDEN("the parameter {parameter} hides it, so it does not reach the parts in {assembly}"),
    PARAMETER_UNUSED("nothing uses this parameter, so its new value changes no result"),
    CHECK_CANCELLED("not checked: the check was cancelled"),
    BAD_ARGUMENT("{cause}"),
    CHECK_PENDING("the machine has not been checked yet"),
    TYPE_NOT_CHECKED("no installed bundle checks the type {type}"),
    PROVIDER_MISTAKE("the provider {provider} has a mistake: {mistake}"),
    SKETCH_FAILED("the {drawing} is not drawn, because its provider failed: {cause}"),
    UNKNOWN_PART("there is no part '{name}'{hint}"),
    WRONG_PART("{part} is not {expected}"),
    PART_NAMES_ITSELF("it must name another part than its own"),
    UNKNOWN_INPUT_IN_CASE("{owner} has no parameter or input '{input}'{hint}"),
    FIXED_INPUT("a load case cannot change {input}"),
    SET_TWICE("this case sets {path} already"),
    NEGATIVE_DEMAND("the demand of {check} is negative, so it passes whatever its size; its provider should compare a"
            + " magnitude"),
    EXTENSION_LEFT_OUT("checks of an extension may be missing: {cause}"),
    EMPTY_CASE("it sets nothing; add what differs from the machine as typed"),
    RESERVED_CASE_NAME("that name stands for the machine with no case applied");

    private final String template;

    CheckMessage(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
