<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crunode</groupId>
    <artifactId>crunode-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>crunode-cli</artifactId>
  <name>Crunode command line</name>

  <dependencies>
    <dependency>
      <groupId>org.crunode</groupId>
      <artifactId>crunode-jobs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>crunode-cli</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <excludeArtifactIds>bcprov-jdk18on</excludeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <!-- All of Bouncy Castle, less its signature: verifying that would slow every start. -->
          <execution>
            <id>unsign</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${project.build.directory}/lib/bcprov-jdk18on-${bouncycastle.version}.jar">
                  <zipfileset src="${org.bouncycastle:bcprov-jdk18on:jar}" includes="org/**,META-INF/LICENSE*"/>
                </zip>
              </target>
            </configuration>
          </execution>
          <!-- The integration tests run what a user would unpack. -->
          <execution>
            <id>unpack</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <target>
                <delete dir="${project.build.directory}/unpacked"/>
                <mkdir dir="${project.build.directory}/unpacked"/>
                <exec executable="tar" dir="${project.build.directory}/unpacked" failonerror="true">
                  <arg value="-xzf"/>
                  <arg value="../crunode-${project.version}.tar.gz"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/notices</outputDirectory>
              <excludedScopes>test</excludedScopes>
              <excludedGroups>org\.crunode</excludedGroups>
              <force>true</force>
              <failOnMissing>true</failOnMissing>
              <fileTemplate>${project.basedir}/src/dist/third-party.ftl</fileTemplate>
              <!-- Each licence is named after the file that has its text. -->
              <licenseMerges>
                <licenseMerge>Apache-2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                <licenseMerge>LGPL-2.1|GNU Lesser General Public License 2.1</licenseMerge>
                <licenseMerge>BSD-3-Clause|The BSD License|The 3-Clause BSD License</licenseMerge>
                <licenseMerge>MIT|MIT License|Bouncy Castle Licence</licenseMerge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>${test.jvm}</argLine>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <crunode.home>${project.build.directory}/unpacked/crunode-${project.version}</crunode.home>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.crunode.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <finalName>crunode-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
          <descriptors>
            <descriptor>src/dist/assembly.xml</descriptor>
          </descriptors>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
