<?xml version="1.0" encoding="UTF-8"?>
<component name="ProjectRunConfigurationManager">
  <configuration name="Workbench" type="ShConfigurationType">
    <option name="SCRIPT_TEXT" value="STAYBOLT_WORKSPACE=$PWD/.ide/workspace STAYBOLT_OPTS=-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=localhost:5005 ./staybolt open"/>
    <option name="EXECUTE_SCRIPT_FILE" value="false"/>
    <option name="SCRIPT_WORKING_DIRECTORY" value="$PROJECT_DIR$"/>
  </configuration>
</component>
