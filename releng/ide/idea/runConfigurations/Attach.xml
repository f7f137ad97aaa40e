<?xml version="1.0" encoding="UTF-8"?>
<component name="ProjectRunConfigurationManager">
  <configuration name="Attach to the workbench" type="Remote">
    <module name="staybolt"/>
    <option name="USE_SOCKET_TRANSPORT" value="true"/>
    <option name="HOST" value="localhost"/>
    <option name="PORT" value="5005"/>
  </configuration>
</component>
