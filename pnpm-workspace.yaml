packages:
  - packages/*
  - plugins/*
  - tools/*
  - tests
