<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.templates.feature" label="Staybolt Templates" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.boilers.feature"/>
    <import feature="org.staybolt.heritage.feature"/>
    <import feature="org.staybolt.locomotive.feature"/>
    <import feature="org.staybolt.shafts.feature"/>
    <import feature="org.staybolt.springs.feature"/>
  </requires>
  <plugin id="org.staybolt.templates" version="0.0.0"/>
</feature>
