<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.gtgeodesic:*</include>
      </includes>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
  <files>
    <file>
      <source>src/assembly/geodesic-README.txt</source>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
