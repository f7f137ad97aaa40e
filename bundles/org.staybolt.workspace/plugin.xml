<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="builder" name="Strength checks" point="org.eclipse.core.resources.builders">
    <builder>
      <run class="org.staybolt.workspace.MachineBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="Strength problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="path"/>
    <attribute name="input"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
</plugin>
