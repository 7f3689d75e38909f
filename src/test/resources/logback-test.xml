<configuration>
  <!-- Holds until an application starts and applies its own settings. -->
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
  <root level="warn">
    <appender-ref ref="CONSOLE"/>
  </root>
</configuration>
