version: "2"

linters:
  default: standard
  enable:
    - bidichk
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
  settings:
    misspell:
      ignore-rules:
        - teh # the Unicode name of an Arabic letter

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
