@echo off
rem Runs an unpacked Hushlink archive.
setlocal
set "HUSHLINK_JAVA=java"
if defined JAVA_HOME set "HUSHLINK_JAVA=%JAVA_HOME%\bin\java.exe"
rem These shorten the warm-up, as in lib/run.sh.
set "HUSHLINK_JIT=-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopMaxUnroll=8"
"%HUSHLINK_JAVA%" %HUSHLINK_JIT% %JAVA_OPTS% -jar "%~dp0..\lib\hushlink.jar" %*
exit /b %ERRORLEVEL%
