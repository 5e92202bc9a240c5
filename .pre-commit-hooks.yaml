# Both hooks run the installed kanwu command, which uses every core by itself.
- id: kanwu
  name: kanwu
  description: Report wrong Chinese characters.
  entry: kanwu check --force-exclude
  language: system
  files: (?i)\.(txt|text|md|markdown|x?html?|doc[xm]|srt|vtt|[ct]sv|xls[xm]|json[cl]?|ndjson|res[xw]|po|pdf)$
  require_serial: true

- id: kanwu-fix
  name: kanwu fix
  description: Correct the wrong Chinese characters that are safe to correct unread.
  entry: kanwu fix --write --force-exclude
  language: system
  files: (?i)\.(txt|text|md|markdown|x?html?|srt|vtt|[ct]sv|json[cl]?|ndjson|res[xw]|po)$
  require_serial: true
