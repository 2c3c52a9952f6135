@echo off
rem Runs Unseen on Windows from any folder, building it first if there is no jar.
rem JAVA_HOME picks the JDK, and JAVA_OPTS passes options to it, such as set JAVA_OPTS=-Xmx8g.
rem In a folder that scripts/package made, it runs the jar and the Java that lie beside it.
setlocal DisableDelayedExpansion
rem A program called java or mvn among the user's data must not be run.
set NoDefaultCurrentDirectoryInExePath=1

set "java=%~dp0runtime\bin\java.exe"
set "jar=%~dp0runtime\unseen.jar"
if exist "%jar%" goto run

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "jar=%~dp0cli-demo\target\unseen.jar"
"%java%" -version >nul 2>&1
if errorlevel 1 goto no_java
rem Java has known this option since release 17.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto old_java
if exist "%jar%" goto run

echo unseen: Building, which happens once. After a change to the sources, delete "%jar%". 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -Dmaven.test.skip=true package 1>&2
popd
if not exist "%jar%" goto no_jar

:run
"%java%" -XX:-UsePerfData "-Dunseen.launcher=%~dp0unseen.cmd" %JAVA_OPTS% -cp "%jar%" org.unseen.cli.internal.Main %*
exit /b %errorlevel%

:no_java
echo unseen: Java 17 or later is needed, and "%java%" was not found. 1>&2
exit /b 1

:old_java
echo unseen: Java 17 or later is needed. Install it, or point JAVA_HOME at it. This is too old: 1>&2
"%java%" -version
exit /b 1

:no_jar
echo unseen: The build failed. It needs Maven 3.8 or later on the PATH. 1>&2
exit /b 1
