<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.staybolt.app.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.staybolt.app.workbench" name="Staybolt">
      <property name="appName" value="Staybolt"/>
      <property name="windowImages" value="icons/staybolt.svg"/>
      <property name="aboutText" value="Strength checks by elasticity theory and by the rules of Redtenbacher, Grashof, Holzmüller, Burg and Wiebe.&#10;&#10;Staybolt is a calculation aid, not a certification. It does not replace an inspector or a pressure test.&#10;&#10;Built on the Eclipse Platform and EMF."/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.staybolt.app.perspective" name="Staybolt" class="org.staybolt.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.staybolt.app.theme" name="Theme" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.app.AppHandlers$ChooseTheme">
      <commandParameter id="theme" name="Theme" optional="false"/>
    </command>
    <command id="org.staybolt.app.resetLayout" name="Reset Layout" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.app.AppHandlers$ResetLayout"/>
    <command id="org.staybolt.app.about" name="About Staybolt" categoryId="org.staybolt.ui.category"
        defaultHandler="org.staybolt.app.AppHandlers$About"/>
  </extension>
  <!-- A scheme of its own, so that no key opens a dialog of the IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.staybolt.keys" name="Staybolt"/>
    <key schemeId="org.staybolt.keys" sequence="M1+N" commandId="org.staybolt.ui.new"/>
    <key schemeId="org.staybolt.keys" sequence="M1+O" commandId="org.staybolt.ui.open"/>
    <key schemeId="org.staybolt.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.staybolt.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAll"/>
    <key schemeId="org.staybolt.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.staybolt.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.staybolt.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.staybolt.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.staybolt.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.staybolt.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.staybolt.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.staybolt.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.staybolt.keys" sequence="M1+F" commandId="org.staybolt.ui.find"/>
    <key schemeId="org.staybolt.keys" sequence="M1+P" commandId="org.staybolt.ui.report"/>
    <key schemeId="org.staybolt.keys" sequence="F1" commandId="org.staybolt.ui.showManual"/>
    <key schemeId="org.staybolt.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.staybolt.keys" contextId="org.staybolt.ui.inPartTree" sequence="DEL"
        commandId="org.staybolt.ui.delete"/>
    <key schemeId="org.staybolt.keys" contextId="org.staybolt.ui.inPartTree" sequence="F2"
        commandId="org.staybolt.ui.rename"/>
    <key schemeId="org.staybolt.keys" contextId="org.staybolt.ui.inPartTree" sequence="M1+D"
        commandId="org.staybolt.ui.duplicate"/>
    <key schemeId="org.staybolt.keys" contextId="org.staybolt.ui.inPartTree" sequence="INSERT"
        commandId="org.staybolt.ui.showMenu"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.staybolt.ui.new" label="New Machine…" mnemonic="N"/>
        <command commandId="org.staybolt.ui.new" label="New from Template…" mnemonic="l">
          <parameter name="kind" value="TEMPLATE"/>
        </command>
        <command commandId="org.staybolt.ui.new" label="Copy of an Example…" mnemonic="E">
          <parameter name="kind" value="EXAMPLE"/>
        </command>
        <command commandId="org.staybolt.ui.new" label="New Project…" mnemonic="P">
          <parameter name="kind" value="PROJECT"/>
        </command>
        <command commandId="org.staybolt.ui.open" label="Open File…" mnemonic="F"/>
        <menu id="org.staybolt.ui.menu.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.staybolt.ui.recent" class="org.staybolt.ui/org.staybolt.ui.RecentFilesMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All"/>
        <command commandId="org.staybolt.ui.renameFile" label="Rename File…" mnemonic="m"/>
        <command commandId="org.staybolt.ui.earlierVersions" label="Earlier Versions…" mnemonic="V"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.staybolt.ui.report" label="Report…" mnemonic="o"/>
        <command commandId="org.staybolt.ui.import" label="Import a Parts List…" mnemonic="I"/>
        <menu id="org.staybolt.ui.menu.export" label="Export" mnemonic="t">
          <dynamic id="org.staybolt.ui.export.formats" class="org.staybolt.ui/org.staybolt.ui.commands.EditorMenuItems$Formats"/>
          <separator name="additions" visible="true"/>
        </menu>
        <separator name="additions" visible="true"/>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <dynamic id="org.staybolt.ui.edit.history" class="org.staybolt.ui/org.staybolt.ui.commands.EditorMenuItems$History"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <separator name="find" visible="true"/>
        <command commandId="org.staybolt.ui.find" label="Find" mnemonic="F"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.staybolt.ui.menu.part" label="Part" mnemonic="P">
        <dynamic id="org.staybolt.ui.part.additions" class="org.staybolt.ui/org.staybolt.ui.commands.EditorMenuItems$Additions"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.staybolt.ui.duplicate" label="Duplicate" mnemonic="u"/>
        <command commandId="org.staybolt.ui.delete" label="Delete" mnemonic="D"/>
        <command commandId="org.staybolt.ui.rename" label="Rename" mnemonic="R"/>
        <command commandId="org.staybolt.ui.saveTemplate" label="Save as a Template…" mnemonic="v"/>
        <separator name="studies" visible="true"/>
        <command commandId="org.staybolt.ui.size" label="Size the Current Field…" mnemonic="z"/>
        <command commandId="org.staybolt.ui.sweep" label="Sweep the Current Field…" mnemonic="w"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.staybolt.ui.menu.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Projects" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.staybolt.ui.projects"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="r">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.staybolt.ui.problems"/>
        </command>
        <command commandId="org.staybolt.ui.showMaterials" label="Material Library" mnemonic="M"/>
        <separator name="additions" visible="true"/>
        <separator name="appearance" visible="true"/>
        <menu id="org.staybolt.app.menu.theme" label="Theme" mnemonic="T">
          <dynamic id="org.staybolt.app.themes" class="org.staybolt.app.AppHandlers$ThemeMenu"/>
        </menu>
        <command commandId="org.staybolt.app.resetLayout" label="Reset Layout" mnemonic="L"/>
      </menu>
      <separator name="additions" visible="false"/>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.staybolt.ui.showManual" label="Manual" mnemonic="M"/>
        <command commandId="org.staybolt.ui.showWelcome" label="Welcome" mnemonic="W"/>
        <separator name="additions" visible="false"/>
        <command commandId="org.staybolt.app.about" label="About Staybolt" mnemonic="A"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
