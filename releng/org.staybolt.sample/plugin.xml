<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.staybolt.sample.doubleLoad" name="Double the Load" defaultHandler="org.staybolt.sample.DoubleLoad"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.staybolt.ui.editor.parts?after=additions">
      <command commandId="org.staybolt.sample.doubleLoad">
        <visibleWhen>
          <iterate ifEmpty="false"><test property="org.staybolt.type" value="sample:Chain"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
