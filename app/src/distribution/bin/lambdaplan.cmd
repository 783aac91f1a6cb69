@echo off
rem Runs the installed lambdaplan. LAMBDAPLAN_JAVA_OPTS adds JVM flags.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "VERSION=0"
for /f tokens^=2^ delims^=.-+^" %%v in ('call "%JAVA%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "VERSION=%%v"
if %VERSION% LSS 17 goto no_java

"%JAVA%" "@%~dp0..\conf\jvm.options" %LAMBDAPLAN_JAVA_OPTS% -jar "%~dp0..\lib\quarkus-run.jar" %*
exit /b %errorlevel%

:no_java
echo lambdaplan: no usable Java was found: install Java 17 or newer, or point JAVA_HOME at it 1>&2
exit /b 1
