@echo off
rem Runs comseg from an unpacked release. Put this folder on your PATH.
rem The screen is drawn in UTF-8, which a console shows after "chcp 65001".
setlocal
set "COMSEG_JAVA=java"
if defined JAVA_HOME set "COMSEG_JAVA=%JAVA_HOME:"=%\bin\java"
"%COMSEG_JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0..\lib\comseg.jar" %*
set "COMSEG_STATUS=%ERRORLEVEL%"
rem The shell gives 3 or 9009 for a program that it cannot find.
if not %COMSEG_STATUS% == 3 if not %COMSEG_STATUS% == 9009 exit /b %COMSEG_STATUS%
echo comseg: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
exit /b 2
