<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs what Tycho has put together. Each archive holds one folder. -->
<project name="archives" default="all">
  <property name="built" location="target/products/staybolt"/>
  <property name="to" location="target/archives"/>
  <property name="unused" value="p2/**,artifacts.xml"/>

  <macrodef name="tarball">
    <attribute name="from"/>
    <attribute name="platform"/>
    <sequential>
      <tar destfile="${to}/${name}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${built}/@{from}" prefix="${name}" excludes="staybolt,staybolt.cmd,${unused}"/>
        <tarfileset dir="${built}/@{from}" prefix="${name}" includes="staybolt" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="${to}"/>
    <tarball from="linux/gtk/x86_64" platform="linux-x86_64"/>
    <tarball from="macosx/cocoa/x86_64/Staybolt.app/Contents/Eclipse" platform="macos-x86_64"/>
    <tarball from="macosx/cocoa/aarch64/Staybolt.app/Contents/Eclipse" platform="macos-aarch64"/>
    <zip destfile="${to}/${name}-windows-x86_64.zip" level="1">
      <zipfileset dir="${built}/win32/win32/x86_64" prefix="${name}" excludes="staybolt,${unused}"/>
    </zip>
    <zip destfile="${to}/${name}-update-site.zip" basedir="target/repository" level="1">
      <fileset dir="../.." includes="LICENSE,NOTICE.md,licenses/"/>
      <fileset dir="../staybolt-sdk"/>
      <zipfileset dir="../org.staybolt.sample" prefix="sample" excludes="target/,src-gen/,reactor.xml,.*"/>
    </zip>
  </target>
</project>
