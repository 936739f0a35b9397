name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The API check builds the last release from the history.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  windows-launcher:
    runs-on: windows-latest
    timeout-minutes: 20
    steps:
      - name: Keep the line ends that the formatter expects
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn -B -ntp -DskipTests -pl cli -am package
      - name: Run the archive's launcher from a folder with a space in its name
        shell: pwsh
        run: |
          Expand-Archive (Get-Item cli/target/hushlink-*.zip) 'my tools'
          $unpacked = (Get-Item 'my tools/hushlink-*').FullName
          $launcher = "$unpacked\bin\hushlink.cmd"

          $result = & $launcher solve "$unpacked\examples\two-links.yaml" --json | ConvertFrom-Json
          if ($LASTEXITCODE -ne 0 -or $result.status -ne 'optimal') { throw "not solved: $result" }
          if ([math]::Abs($result.value - 3.66745) -gt 1e-4) { throw "wrong value: $($result.value)" }

          & $launcher solve missing.yaml
          if ($LASTEXITCODE -ne 2) { throw "a missing file gave exit code $LASTEXITCODE, not 2" }
          exit 0
