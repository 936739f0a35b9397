@echo off
rem Runs an unpacked Hushlink archive.
setlocal
set "HUSHLINK_JAVA=java"
if defined JAVA_HOME set "HUSHLINK_JAVA=%JAVA_HOME%\bin\java.exe"
"%HUSHLINK_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\hushlink.jar" %*
exit /b %ERRORLEVEL%
