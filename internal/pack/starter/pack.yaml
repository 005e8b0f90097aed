# A Qalib pack. Use it with --pack, and run "qalib check" on it after each change.
# Each file here holds a sample or two: replace them with your own.
format: 1
description: My words, phrases and constructions
