<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="default" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.staybolt.app.product"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <booleanAttribute key="automaticValidate" value="false"/>
  <stringAttribute key="location" value="${workspace_loc}/../staybolt-runtime"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true &quot;-Dstaybolt.home=${project_loc:releng}/..&quot;"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
</launchConfiguration>
