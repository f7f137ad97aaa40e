package org.staybolt.checks;

/**
 * Says how far inputs can go before a part fails.
 *
 * @param factor on the inputs as they are now
 * @param part the one that is then at its limit
 * @param check the label of its check that is
 */
public record Headroom(double factor, Subject part, String check) {}
