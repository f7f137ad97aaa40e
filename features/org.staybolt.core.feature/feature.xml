<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.core.feature" label="Staybolt Core" version="0.1.0.qualifier" provider-name="Staybolt">
  <plugin id="org.staybolt.readers" version="0.0.0"/>
  <plugin id="org.staybolt.units" version="0.0.0"/>
  <plugin id="org.staybolt.mechanics" version="0.0.0"/>
  <plugin id="org.staybolt.model" version="0.0.0"/>
  <plugin id="org.staybolt.materials" version="0.0.0"/>
  <plugin id="org.staybolt.checks" version="0.0.0"/>
  <plugin id="org.staybolt.solids" version="0.0.0"/>
  <plugin id="org.staybolt.limits" version="0.0.0"/>
  <plugin id="org.staybolt.evaluation" version="0.0.0"/>
  <plugin id="org.staybolt.studies" version="0.0.0"/>
  <plugin id="org.staybolt.api" version="0.0.0"/>
  <plugin id="org.staybolt.emf" version="0.0.0"/>
  <plugin id="org.staybolt.editing" version="0.0.0"/>
  <plugin id="org.staybolt.documents" version="0.0.0"/>
  <plugin id="org.staybolt.formats" version="0.0.0"/>
  <plugin id="org.staybolt.sections.checks" version="0.0.0"/>
  <plugin id="org.staybolt.cli" version="0.0.0"/>
  <plugin id="org.staybolt.launcher" version="0.0.0"/>
  <!-- The runtime. Only its roots: p2 adds whatever they require. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
