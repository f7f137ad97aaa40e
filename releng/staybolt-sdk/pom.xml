<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parent of an extension's pom. It stands at the top of the update site, which is unpacked into a folder
  staybolt-sdk beside the extension's own. If the site lies elsewhere, change relativePath and set staybolt.site.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.staybolt</groupId>
  <artifactId>extension-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <staybolt.site>${project.baseUri}../staybolt-sdk</staybolt.site>
    <tycho.version>4.0.13</tycho.version>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <repositories>
    <repository><id>staybolt</id><layout>p2</layout><url>${staybolt.site}</url></repository>
  </repositories>

  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>target-platform-configuration</artifactId><version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- The tests have the test kit and every built-in type, without the bundle's importing them. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-plugin</type><id>org.staybolt.testkit</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.staybolt.limits</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.staybolt.shafts.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.staybolt.springs.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.staybolt.locomotive.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.staybolt.heritage.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.staybolt.templates.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-ds-plugin</artifactId><version>${tycho.version}</version>
        <configuration><enabled>true</enabled><dsVersion>1.4</dsVersion></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-compiler-plugin</artifactId><version>${tycho.version}</version>
        <configuration>
          <!-- A package that is marked as internal may change in any release. -->
          <compilerArgs><arg>-err:+discouraged,forbidden</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version>
        <executions>
          <execution>
            <id>tests</id>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <release>17</release>
              <proc>none</proc>
              <compileSourceRoots><root>${project.basedir}/test</root></compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version>
        <executions>
          <execution><id>tests</id><goals><goal>test</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- model/*.xcore becomes Java in src-gen/. A rule set has no model. -->
      <id>xcore</id>
      <activation><file><exists>model</exists></file></activation>
      <!-- Only the generator needs these. The exclusions keep Maven away from the version ranges in these POMs. -->
      <dependencies>
        <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xcore.lib</artifactId><version>1.7.1</version><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase.lib</artifactId><version>2.42.0</version><scope>provided</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <!-- The generator leaves the files of a removed class behind. -->
            <artifactId>maven-clean-plugin</artifactId><version>3.5.0</version>
            <executions>
              <execution>
                <id>empty-src-gen</id>
                <phase>initialize</phase>
                <goals><goal>clean</goal></goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset><directory>src-gen</directory></fileset>
                    <fileset><directory>target/classes</directory></fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.eclipse.xtext</groupId><artifactId>xtext-maven-plugin</artifactId><version>2.42.0</version>
            <executions><execution><goals><goal>generate</goal></goals></execution></executions>
            <configuration>
              <sourceRoots><root>${project.basedir}/model</root></sourceRoots>
              <languages>
                <language><setup>org.eclipse.xtext.ecore.EcoreSupport</setup></language>
                <language><setup>org.eclipse.emf.codegen.ecore.xtext.GenModelSupport</setup></language>
                <language>
                  <setup>org.eclipse.emf.ecore.xcore.XcoreStandaloneSetup</setup>
                  <outputConfigurations>
                    <outputConfiguration><outputDirectory>${project.basedir}/src-gen</outputDirectory></outputConfiguration>
                  </outputConfigurations>
                </language>
              </languages>
            </configuration>
            <dependencies>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xcore</artifactId><version>1.36.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xcore.lib</artifactId><version>1.7.1</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.45.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.42.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.40.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.28.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.45.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore.xtext</artifactId><version>1.8.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
              <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.ecore</artifactId><version>2.42.0</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
