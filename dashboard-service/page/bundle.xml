<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes one script of report.js and the modules that it imports, whenever one of them has changed. -->
<project name="bundle" default="bundle">
  <property name="modules" value="src/main/resources/META-INF/resources/page"/>
  <property name="bundle" location="target/classes/io/krillstream/dashboard/page/report.bundle.js"/>

  <uptodate property="unchanged" targetfile="${bundle}">
    <srcfiles dir="." includes="bundle.xml pom.xml ${modules}/**/*.js"/>
  </uptodate>

  <target name="bundle" unless="unchanged">
    <java classname="com.google.javascript.jscomp.CommandLineRunner" classpath="${compiler}" dir="." fork="true"
          failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="--js=${modules}/**.js"/>
      <arg value="--entry_point=${modules}/report.js"/>
      <arg value="--js_output_file=${bundle}"/>
      <arg line="--dependency_mode=PRUNE --module_resolution=BROWSER --chunk_output_type=ES_MODULES"/>
      <arg line="--language_in=ECMASCRIPT_NEXT --language_out=ECMASCRIPT_NEXT --charset=UTF-8"/>
      <!-- The JSDoc types are TypeScript's, and tsc checks them. -->
      <arg line="--compilation_level=SIMPLE --warning_level=QUIET"/>
    </java>
  </target>
</project>
