<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.staybolt.ui.editor" name="Machine" icon="icons/machine.svg" extensions="machine" default="true"
        class="org.staybolt.ui.editor.MachineEditor" />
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
  <extension point="org.eclipse.ui.commands">
    <category id="org.staybolt.ui.category" name="Staybolt"/>
    <command id="org.staybolt.ui.new" name="New" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$New">
      <commandParameter id="kind" name="Kind"/>
    </command>
    <command id="org.staybolt.ui.open" name="Open File" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$Open"/>
    <command id="org.staybolt.ui.import" name="Import a Parts List" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$Import"/>
    <command id="org.staybolt.ui.showMaterials" name="Material Library" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$ShowMaterials"/>
    <command id="org.staybolt.ui.showWelcome" name="Welcome" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$ShowWelcome"/>
    <command id="org.staybolt.ui.openSelected" name="Open" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$OpenSelected"/>
    <command id="org.staybolt.ui.deleteSelected" name="Delete File" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$DeleteSelected"/>
    <command id="org.staybolt.ui.add" name="Add" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Add">
      <commandParameter id="type" name="Type" optional="false"/>
      <commandParameter id="place" name="Place"/>
    </command>
    <command id="org.staybolt.ui.export" name="Export" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Export">
      <commandParameter id="exporter" name="Exporter" optional="false"/>
      <commandParameter id="scope" name="Scope"/>
    </command>
    <command id="org.staybolt.ui.addTemplate" name="Add from a Template" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.TemplateHandlers$Add">
      <commandParameter id="template" name="Template" optional="false"/>
      <commandParameter id="place" name="Place"/>
    </command>
    <command id="org.staybolt.ui.saveTemplate" name="Save as a Template" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.TemplateHandlers$Save"/>
    <command id="org.staybolt.ui.report" name="Report" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Report"/>
    <command id="org.staybolt.ui.find" name="Find" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.EditHandlers$Find"/>
    <command id="org.staybolt.ui.renameFile" name="Rename File" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$Rename"/>
    <command id="org.staybolt.ui.showManual" name="Manual" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.FileHandlers$ShowManual"/>
    <command id="org.staybolt.ui.showMenu" name="Show the Part Menu" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$ShowMenu"/>
    <command id="org.staybolt.ui.duplicate" name="Duplicate" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Duplicate"/>
    <command id="org.staybolt.ui.delete" name="Delete" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Delete"/>
    <command id="org.staybolt.ui.rename" name="Rename" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Rename"/>
    <command id="org.staybolt.ui.realise" name="Realise the Design" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Realise"/>
    <command id="org.staybolt.ui.size" name="Size" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Size"/>
    <command id="org.staybolt.ui.sweep" name="Sweep" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$Sweep"/>
    <command id="org.staybolt.ui.copyResults" name="Copy Results as Text" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$CopyResults"/>
    <command id="org.staybolt.ui.earlierVersions" name="Earlier Versions" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.ui.commands.PartHandlers$EarlierVersions"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.staybolt.ui.inEditor">
      <and>
        <with variable="activePartId"><equals value="org.staybolt.ui.editor"/></with>
        <!-- A dialog's fields keep their own Cut, Copy and Paste. -->
        <with variable="activeContexts">
          <iterate operator="or" ifEmpty="false"><equals value="org.eclipse.ui.contexts.window"/></iterate>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.staybolt.ui.selectedPart" namespace="org.staybolt" properties="type"
        type="org.staybolt.api.SelectedPart" class="org.staybolt.ui.commands.SelectedPartTester"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.staybolt.ui.commands.EditHandlers$Save">
      <activeWhen><with variable="activeEditorId"><equals value="org.staybolt.ui.editor"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAll" class="org.staybolt.ui.commands.EditHandlers$SaveAll">
      <activeWhen><with variable="activeEditorId"><equals value="org.staybolt.ui.editor"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.staybolt.ui.commands.EditHandlers$Undo">
      <activeWhen><reference definitionId="org.staybolt.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.staybolt.ui.commands.EditHandlers$Redo">
      <activeWhen><reference definitionId="org.staybolt.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.staybolt.ui.commands.EditHandlers$Cut">
      <activeWhen><reference definitionId="org.staybolt.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.staybolt.ui.commands.EditHandlers$Copy">
      <activeWhen><reference definitionId="org.staybolt.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.staybolt.ui.commands.EditHandlers$Paste">
      <activeWhen><reference definitionId="org.staybolt.ui.inEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.staybolt.ui.inPartTree" name="In the tree of parts" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.staybolt.ui.inPartTree" sequence="DEL"
        commandId="org.staybolt.ui.delete"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.staybolt.ui.inPartTree" sequence="F2"
        commandId="org.staybolt.ui.rename"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.staybolt.ui.inPartTree" sequence="M1+D"
        commandId="org.staybolt.ui.duplicate"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.staybolt.ui.inPartTree" sequence="INSERT"
        commandId="org.staybolt.ui.showMenu"/>
  </extension>
  <!-- The code that makes a context menu ends it with the group "additions", for other bundles. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.staybolt.ui.editor.parts?before=additions">
      <dynamic id="org.staybolt.ui.popup.additions" class="org.staybolt.ui.commands.EditorMenuItems$Additions"/>
      <separator name="edit" visible="true"/>
      <command commandId="org.staybolt.ui.duplicate" label="Duplicate" mnemonic="u"/>
      <command commandId="org.staybolt.ui.delete" label="Delete" mnemonic="D"/>
      <command commandId="org.staybolt.ui.rename" label="Rename" mnemonic="R"/>
      <command commandId="org.staybolt.ui.saveTemplate" label="Save as a Template…" mnemonic="v"/>
      <separator name="studies" visible="true"/>
      <command commandId="org.staybolt.ui.size" label="Size the Current Field…" mnemonic="z"/>
      <command commandId="org.staybolt.ui.sweep" label="Sweep the Current Field…" mnemonic="w"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.staybolt.ui.editor.field?before=additions">
      <command commandId="org.staybolt.ui.size" label="Size…" mnemonic="z"/>
      <command commandId="org.staybolt.ui.sweep" label="Sweep…" mnemonic="w"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.staybolt.ui.editor.results?before=additions">
      <command commandId="org.staybolt.ui.copyResults" label="Copy as Text" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.staybolt.ui.projects?before=additions">
      <dynamic id="org.staybolt.ui.projects.file" class="org.staybolt.ui.FileHandlers$SelectedFileMenu"/>
      <separator name="new" visible="true"/>
      <command commandId="org.staybolt.ui.new" label="New Machine…" mnemonic="M"/>
      <command commandId="org.staybolt.ui.new" label="New Project…" mnemonic="P">
        <parameter name="kind" value="PROJECT"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.staybolt.ui.problems?before=additions">
      <command commandId="org.staybolt.ui.openSelected" label="Go To" mnemonic="G"/>
    </menuContribution>
  </extension>
</plugin>
