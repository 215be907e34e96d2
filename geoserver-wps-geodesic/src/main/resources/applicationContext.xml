<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans
        http://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- Lists the plugin under Server Status, Modules. The processes themselves are found as a service. -->
  <bean id="geodesicModuleStatus" class="org.geoserver.platform.ModuleStatusImpl">
    <property name="module" value="${project.artifactId}"/>
    <property name="name" value="Geodesic processes"/>
    <property name="component" value="WPS processes, rendering transformations and filter functions"/>
    <property name="version" value="${project.version}"/>
    <property name="available" value="true"/>
    <property name="enabled" value="true"/>
  </bean>
</beans>
