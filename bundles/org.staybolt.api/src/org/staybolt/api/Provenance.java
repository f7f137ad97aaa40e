package org.staybolt.api;

import java.time.LocalDate;
import java.util.List;

/**
 * Where an exported machine comes from.
 *
 * @param changes how the machine differs from the file; empty if it does not
 * @param version Staybolt's
 */
public record Provenance(String fileName, String hash, List<String> changes, String version, LocalDate date) {}
