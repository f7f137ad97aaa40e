<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.locomotive.feature" label="Staybolt Locomotive" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.members.feature"/>
  </requires>
  <plugin id="org.staybolt.locomotive" version="0.0.0"/>
  <plugin id="org.staybolt.locomotive.checks" version="0.0.0"/>
</feature>
