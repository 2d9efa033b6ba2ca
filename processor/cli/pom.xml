<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lockstep</groupId>
    <artifactId>lockstep-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lockstep-cli</artifactId>
  <name>Lockstep command</name>
  <description>The lockstep command.</description>

  <properties>
    <!-- No type here is public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-c-backend</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-dynamic</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-xml</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-xml-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-html</artifactId>
    </dependency>
    <dependency>
      <groupId>org.relaxng</groupId>
      <artifactId>jing</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.lockstep</groupId>
      <artifactId>lockstep-testing</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The demo compiles an example from its source, each time it runs. -->
    <resources>
      <resource>
        <directory>../../examples/src/main/java/dev/lockstep/examples/nmea</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
        <includes>
          <include>Nmea.java</include>
          <include>NmeaDump.java</include>
        </includes>
      </resource>
      <resource>
        <directory>../../examples/src/main/java/dev/lockstep/examples/tutorial</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
        <includes>
          <include>Packet.java</include>
          <include>FanServer.java</include>
        </includes>
      </resource>
      <resource>
        <directory>../../examples/src/main/c</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
        <includes>
          <include>nmea_dump.c</include>
          <include>thermometer.c</include>
        </includes>
      </resource>
      <resource>
        <directory>../../examples/src/main/java/dev/lockstep/examples/xml</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
      </resource>
      <resource>
        <directory>../../examples/src/main/c/xml</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
      </resource>
      <resource>
        <directory>../../examples/src/main/firmware/gpx</directory>
        <targetPath>dev/lockstep/cli/demo/example</targetPath>
        <includes>
          <include>sample.gpx</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <!-- The launcher runs this module's jar with those in target/lib. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <!-- The processor holds its own copy, and this one could clash on a user's processor path. -->
          <excludeArtifactIds>javapoet</excludeArtifactIds>
        </configuration>
      </plugin>
      <!-- The command as one jar. It comes after "package", since the launcher has no use for it. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <!-- The processor holds its own copy. -->
                  <exclude>com.palantir.javapoet:javapoet</exclude>
                </excludes>
              </artifactSet>
              <!-- The jar also serves as an application's class path, and that may have a picocli of its own. -->
              <relocations>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>dev.lockstep.cli.internal.picocli</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.lockstep.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
