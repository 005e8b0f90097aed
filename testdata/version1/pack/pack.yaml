format: 1
name: version1
description: Every kind of file and section that a pack of format 1 can hold.
marks:
  mass: uncountable
