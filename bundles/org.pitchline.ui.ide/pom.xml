<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchline</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.pitchline.ui.ide</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- The wizard and the first start offer the same examples as the repository. -->
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
