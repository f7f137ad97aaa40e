<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.staybolt.workbench.feature" label="Staybolt Workbench" version="0.1.0.qualifier" provider-name="Staybolt">
  <requires>
    <import feature="org.staybolt.core.feature"/>
  </requires>
  <plugin id="org.staybolt.workspace" version="0.0.0"/>
  <plugin id="org.staybolt.ui" version="0.0.0"/>
  <plugin id="org.staybolt.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <!-- Wrapped jars import each other optionally, and p2 does not follow optional imports. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <!-- From a Maven location, org.eclipse.swt does not pull in its platform's fragment. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
