@echo off
rem Runs an unpacked Hushlink archive.
setlocal
set "HUSHLINK_JAVA=java"
if defined JAVA_HOME set "HUSHLINK_JAVA=%JAVA_HOME%\bin\java.exe"
rem These shorten the warm-up, as in lib/run.sh.
set "HUSHLINK_JIT=-XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopMaxUnroll=8"
rem Hushlink writes UTF-8, so the console gets that code page for the run. chcp would swallow
rem redirected input unless it is given none.
set "HUSHLINK_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "HUSHLINK_PAGE=%%p"
if defined HUSHLINK_PAGE chcp 65001 <nul >nul
"%HUSHLINK_JAVA%" %HUSHLINK_JIT% %JAVA_OPTS% -jar "%~dp0..\lib\hushlink.jar" %*
set "HUSHLINK_CODE=%ERRORLEVEL%"
if defined HUSHLINK_PAGE chcp %HUSHLINK_PAGE% <nul >nul
exit /b %HUSHLINK_CODE%
