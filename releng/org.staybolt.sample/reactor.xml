<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds and lints the sample with the product. On its own, pom.xml builds it against the update site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.staybolt</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.staybolt.sample</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
