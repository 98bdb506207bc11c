@echo off
rem Starts gridledger. JAVA_HOME chooses the JVM, and GRIDLEDGER_JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %GRIDLEDGER_JAVA_OPTS% -jar "%~dp0..\lib\gridledger.jar" %*
exit /b %ERRORLEVEL%
