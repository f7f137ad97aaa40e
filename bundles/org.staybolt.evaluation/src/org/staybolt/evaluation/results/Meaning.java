package org.staybolt.evaluation.results;

import org.staybolt.checks.Basis;
import org.staybolt.checks.Purpose;

/** A provider gives a value a meaning to tell documents what it is for, and by whose rules it is worked out. */
public record Meaning(Purpose purpose, Basis basis) {}
