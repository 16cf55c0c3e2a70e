@echo off
rem Runs sqp4j. JAVA_HOME chooses the JVM, and SQP4J_JAVA_OPTS adds options to it.
setlocal DisableDelayedExpansion
set "SQP4J_JAVA=java"
if defined JAVA_HOME set "SQP4J_JAVA=%JAVA_HOME:"=%\bin\java"
"%SQP4J_JAVA%" "@%~dp0..\lib\jvm.options" %SQP4J_JAVA_OPTS% -cp "%~dp0..\lib\*" org.sqp4j.cli.Main %*
exit /b %ERRORLEVEL%
