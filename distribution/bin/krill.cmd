@echo off
rem The krill command of the distribution archive. It needs only Java 17 or later.
setlocal
rem The command writes UTF-8.
chcp 65001 >nul
set "KRILL_JAVA=java"
if defined JAVA_HOME set "KRILL_JAVA=%JAVA_HOME%\bin\java"
"%KRILL_JAVA%" -XX:+UseSerialGC "-Dkrill.home=%~dp0." -cp "%~dp0cli\krill.jar;%~dp0cli\lib\*" io.krillstream.cli.Krill %*
exit /b %ERRORLEVEL%
