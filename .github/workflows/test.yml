name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '17'
      - uses: actions/cache@v4
        with:
          path: ~/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml', 'releng/staybolt.target') }}
          restore-keys: maven-
      # It installs the system packages that it lacks, and starts its own display.
      - run: releng/test
      - uses: actions/upload-artifact@v4
        with:
          name: coverage
          path: .build/coverage
          include-hidden-files: true
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: |
            releng/org.staybolt.product/target/archives/*-windows-*
            releng/org.staybolt.product/target/archives/*-macos-*
          if-no-files-found: error
          retention-days: 7
      - uses: actions/upload-artifact@v4
        with:
          name: sample
          path: releng/org.staybolt.sample/target/org.staybolt.sample-*.jar
          if-no-files-found: error
          retention-days: 7

  # The other systems try the packages that were built on Linux, which are those that users get.
  windows:
    needs: test
    runs-on: windows-2022
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '17'
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: packages
      - uses: actions/download-artifact@v4
        with:
          name: sample
          path: releng/org.staybolt.sample/target
      - run: releng/windows-test packages/staybolt-*-windows-x86_64.zip
        shell: bash
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: windows-workbench
          path: .build/windows.png
          include-hidden-files: true

  macos:
    needs: test
    runs-on: macos-15
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: '17'
      - uses: actions/download-artifact@v4
        with:
          name: packages
          path: packages
      - run: releng/archive-test packages/staybolt-*-macos-aarch64.tar.gz
