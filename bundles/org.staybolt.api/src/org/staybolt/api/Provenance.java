package org.staybolt.api;

import java.time.LocalDate;
import java.util.List;

/**
 * The file that an exported machine comes from, and when and by which version it is exported.
 *
 * @param changes how the machine differs from the file; empty if it does not
 * @param version Staybolt's
 */
public record Provenance(String fileName, String hash, List<String> changes, String version, LocalDate date) {}
