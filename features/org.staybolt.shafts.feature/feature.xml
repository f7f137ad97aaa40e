<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.shafts.feature" label="Staybolt Shafts" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.members.feature"/>
  </requires>
  <plugin id="org.staybolt.shafts" version="0.0.0"/>
  <plugin id="org.staybolt.shafts.checks" version="0.0.0"/>
</feature>
