# Both hooks read the staged files from git, and analyse classes that are already compiled.
- id: impasse
  name: impasse
  description: Refuse a commit that adds a deadlock or a UI-thread stall. Builds impasse with cargo.
  language: rust
  entry: impasse check --staged
  files: \.(java|kt|scala|groovy)$
  pass_filenames: false
  require_serial: true
  stages: [pre-commit]
  minimum_pre_commit_version: "3.2.0"

- id: impasse-system
  name: impasse
  description: Refuse a commit that adds a deadlock or a UI-thread stall. Uses the impasse on PATH.
  language: system
  entry: impasse check --staged
  files: \.(java|kt|scala|groovy)$
  pass_filenames: false
  require_serial: true
  stages: [pre-commit]
  minimum_pre_commit_version: "3.2.0"
