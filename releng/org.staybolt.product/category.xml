<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="staybolt" label="Staybolt"/>
  <feature id="org.staybolt.core.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.members.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.shafts.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.springs.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.boilers.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.locomotive.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.heritage.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.templates.feature"><category name="staybolt"/></feature>
  <feature id="org.staybolt.workbench.feature"><category name="staybolt"/></feature>
  <!-- These serve extensions that are built against this site. -->
  <bundle id="org.eclipse.jdt.annotation"/>
  <bundle id="org.staybolt.testkit"/>
</site>
