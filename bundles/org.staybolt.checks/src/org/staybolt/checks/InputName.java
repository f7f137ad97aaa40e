package org.staybolt.checks;

/** Names an input. Each kind of input has its own class, so the compiler refuses to read a choice as a number. */
public sealed interface InputName extends Name permits NumberInput, TextInput, PartInput, ChoiceInput, MaterialInput {}
