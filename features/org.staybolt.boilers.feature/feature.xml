<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.boilers.feature" label="Staybolt Boilers" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.core.feature"/>
  </requires>
  <plugin id="org.staybolt.boilers" version="0.0.0"/>
  <plugin id="org.staybolt.boilers.checks" version="0.0.0"/>
  <plugin id="org.staybolt.boilers.sheet" version="0.0.0"/>
</feature>
