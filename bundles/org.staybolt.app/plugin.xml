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
    <command id="org.staybolt.app.new" name="New Machine"/>
    <command id="org.staybolt.app.open" name="Open File"/>
  </extension>
  <!-- A scheme of its own, so that no key opens a dialog of the IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.staybolt.keys" name="Staybolt"/>
    <key schemeId="org.staybolt.keys" sequence="M1+N" commandId="org.staybolt.app.new"/>
    <key schemeId="org.staybolt.keys" sequence="M1+O" commandId="org.staybolt.app.open"/>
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
    <key schemeId="org.staybolt.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
  </extension>
</plugin>
