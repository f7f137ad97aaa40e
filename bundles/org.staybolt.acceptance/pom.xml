<?xml version="1.0" encoding="UTF-8"?>
<!--
  Compiles and runs the test/ folder of every bundle, with the whole product on the class path and without OSGi.
  A bundle cannot run its own: the tests of the evaluation need the families, and theirs need the evaluation.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.staybolt</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.staybolt.acceptance</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <failIfNoTests>true</failIfNoTests>
    <!-- The two forks leave no core free for a concurrent collector. -->
    <argLine>-XX:+UseSerialGC -Xmn128m</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.5</version>
        <type>pom</type><scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <executions>
          <execution>
            <id>every-bundles-tests</id>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <release>17</release>
              <proc>none</proc>
              <compileSourceRoots><root>${project.basedir}/..</root></compileSourceRoots>
              <testIncludes><include>*/test/**/*.java</include></testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <executions>
          <execution>
            <id>unit-tests</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <forkCount>2</forkCount>
              <systemPropertyVariables>
                <jqwik.database>${project.build.directory}/jqwik-database-${surefire.forkNumber}</jqwik.database>
                <jqwik.seeds.whenfixed>ALLOW</jqwik.seeds.whenfixed>
                <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
