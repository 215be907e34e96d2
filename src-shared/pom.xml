<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gtgeodesic</groupId>
    <artifactId>geodesic-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>geodesic-core</artifactId>
  <description>Geodesic solvers, tracers and areas, with no dependency beyond the JDK.</description>

  <properties>
    <module.name>org.gtgeodesic.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <additionalOptions combine.children="append">
              <option>--add-modules=jdk.incubator.vector</option>
            </additionalOptions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- The vector kernels are compiled apart: nothing else can then come to depend on them, and javac's warning
           about the incubating module, which JDK 17 cannot turn off singly, does not meet -Werror. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/Vector*.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>vector-kernels</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/Vector*.java</include>
              </includes>
              <showWarnings>false</showWarnings>
              <compilerArgs>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-implicit:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On unless -Dquick is given. The vector kernels meet Error Prone and NullAway, and the tests tagged kernel run
         again on each other path through the arithmetic. -->
    <profile>
      <id>every-kernel</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-kernels</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.gtgeodesic</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.12.10</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>2-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                  <reportNameSuffix>2-lanes</reportNameSuffix>
                  <argLine>--add-modules jdk.incubator.vector -Dorg.gtgeodesic.lanes=2</argLine>
                </configuration>
              </execution>
              <execution>
                <id>4-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                  <reportNameSuffix>4-lanes</reportNameSuffix>
                  <argLine>--add-modules jdk.incubator.vector -Dorg.gtgeodesic.lanes=4</argLine>
                </configuration>
              </execution>
              <execution>
                <id>8-lanes</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                  <reportNameSuffix>8-lanes</reportNameSuffix>
                  <argLine>--add-modules jdk.incubator.vector -Dorg.gtgeodesic.lanes=8</argLine>
                </configuration>
              </execution>
              <execution>
                <id>no-fma</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                  <reportNameSuffix>no-fma</reportNameSuffix>
                  <argLine>--add-modules jdk.incubator.vector -XX:-UseFMA</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
