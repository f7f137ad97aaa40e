<?xml version="1.0" encoding="UTF-8"?>
<component name="ProjectRunConfigurationManager">
  <configuration name="All tests" type="ShConfigurationType">
    <option name="SCRIPT_TEXT" value="releng/test"/>
    <option name="EXECUTE_SCRIPT_FILE" value="false"/>
    <option name="SCRIPT_WORKING_DIRECTORY" value="$PROJECT_DIR$"/>
  </configuration>
</component>
