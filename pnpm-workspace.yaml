packages:
  - packages/*
  - test-suite
  - bench
  - examples
  - playground
  - tests
