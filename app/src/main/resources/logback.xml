<!-- Standard output is for what Muster tells its operator; warnings and faults go to standard error. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <!-- A damaged upload is its sender's to hear of, not the operator's. -->
  <logger name="org.apache.poi" level="OFF"/>
  <logger name="org.apache.pdfbox.pdfparser" level="OFF"/>
  <logger name="org.apache.pdfbox.filter" level="OFF"/>
  <logger name="org.apache.pdfbox.cos" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
