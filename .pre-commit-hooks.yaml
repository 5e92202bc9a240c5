# Both hooks run the installed kanwu command, which uses every core by itself.
- id: kanwu
  name: kanwu
  description: Report wrong Chinese characters.
  entry: kanwu check --force-exclude
  language: system
  files: (?i)\.(txt|text|mdx?|markdown|[qr]md|rst|adoc|asciidoc|tex|ltx|typ|ya?ml|ipynb|x?html?|doc[xm]?|ppt[xm]|odt|srt|vtt|ass|ssa|[ct]sv|xls[xm]|json[cl]?|ndjson|res[xw]|po|pdf)$
  require_serial: true

- id: kanwu-fix
  name: kanwu fix
  description: Correct the wrong Chinese characters that are safe to correct unread.
  entry: kanwu fix --write --force-exclude
  language: system
  files: (?i)\.(txt|text|mdx?|markdown|[qr]md|rst|adoc|asciidoc|tex|ltx|typ|ya?ml|ipynb|x?html?|srt|vtt|ass|ssa|[ct]sv|json[cl]?|ndjson|res[xw]|po)$
  require_serial: true
