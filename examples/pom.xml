<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>lockstep-examples</artifactId>
  <name>Lockstep examples</name>
  <description>Parsers of real protocols, bindings of real XML formats, and the grammars of the tutorial.</description>

  <properties>
    <lockstep.unpublished>true</lockstep.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-html</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-xml-tools</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only the hot-reload example needs this. -->
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-dynamic</artifactId>
    </dependency>
    <!-- Only for the test of the public surface. -->
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-xml-rpc</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Only the device server needs this. -->
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-netty</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Has the processor built before this module, and lets the tests run it. -->
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Makes the HTML tokenizer's C as a user does. -->
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-testing</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-mqtt</artifactId>
      <version>4.2.21.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.dronefleet.mavlink</groupId>
      <artifactId>mavlink</artifactId>
      <version>1.1.11</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The hot-reload example binds outputs to parameters by name. -->
          <parameters>true</parameters>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.lockstep</groupId>
              <artifactId>lockstep-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
