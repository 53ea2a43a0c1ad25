@echo off
rem Runs Phrasebook's tool. Put this folder on the PATH.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS gives it options.
setlocal

set "jar=%~dp0phrasebook.jar"
if not exist "%jar%" set "jar=%~dp0..\integrations\cli\target\phrasebook.jar"
if not exist "%jar%" (
  echo phrasebook: Cannot find phrasebook.jar. Run mvn package -DskipTests in Phrasebook's checkout, or put the jar in "%~dp0". 1>&2
  exit /b 1
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

"%java%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
