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
