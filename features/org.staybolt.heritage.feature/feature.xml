<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.heritage.feature" label="Staybolt Boiler Rules" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.boilers.feature"/>
  </requires>
  <plugin id="org.staybolt.rules" version="0.0.0"/>
</feature>
