packages:
  - packages/*
  - plugins/*
  - tools/*
  - tests
confirmModulesPurge: false
