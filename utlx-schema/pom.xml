<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.utlx</groupId>
    <artifactId>utlx-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>utlx-schema</artifactId>
  <name>UTL-X schemas</name>
  <description>Checking and validation against schemas, and the schema formats</description>

  <dependencies>
    <dependency>
      <groupId>io.utlx</groupId>
      <artifactId>utlx-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <exclusions>
        <exclusion>
          <groupId>com.fasterxml.jackson.dataformat</groupId>
          <artifactId>jackson-dataformat-yaml</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Each language's own tools, as proof that the generated schemas are valid. -->
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
      <version>1.12.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.squareup.wire</groupId>
      <artifactId>wire-schema-jvm</artifactId>
      <version>7.2.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Else a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.utlx.schema</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- Camel has networknt 1.5, with another API in the same package, so this jar holds a copy of its own. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>com.networknt:json-schema-validator</include>
                  <include>com.ethlo.time:itu</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>com.networknt:*</artifact>
                  <includes>
                    <include>com/**</include>
                    <include>ucd/**</include>
                    <include>jsv-messages.properties</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>com.ethlo.time:*</artifact>
                  <includes>
                    <include>com/**</include>
                    <include>leap_second_dates.csv</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.networknt</pattern>
                  <shadedPattern>io.utlx.internal.schema.shaded.networknt</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ethlo</pattern>
                  <shadedPattern>io.utlx.internal.schema.shaded.ethlo</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>jsv-messages</pattern>
                  <shadedPattern>utlx-jsv-messages</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
