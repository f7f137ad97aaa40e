<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.staybolt.ui.editor" name="Machine" icon="icons/machine.svg" extensions="machine" default="true"
        class="org.staybolt.ui.editor.MachineEditor" contributorClass="org.staybolt.ui.editor.MachineContributor"/>
    <editor id="org.staybolt.ui.welcome" name="Welcome" icon="icons/machine.svg" class="org.staybolt.ui.Welcome"/>
    <editor id="org.staybolt.ui.materials" name="Material Library" icon="icons/materials.svg"
        class="org.staybolt.ui.MaterialBrowser"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.staybolt.ui.machineInput" class="org.staybolt.ui.editor.MachineInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.staybolt.ui.projects" name="Projects" icon="icons/projects.svg" class="org.staybolt.ui.ProjectsView"/>
    <view id="org.staybolt.ui.problems" name="Problems" icon="icons/problems.svg" class="org.staybolt.ui.ProblemsView"/>
  </extension>
</plugin>
