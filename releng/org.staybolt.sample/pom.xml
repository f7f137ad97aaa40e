<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.staybolt</groupId><artifactId>extension-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../staybolt-sdk</relativePath>
  </parent>
  <artifactId>org.staybolt.sample</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
