name: impasse
description: Find deadlocks and UI-thread stalls in compiled classes, and upload them to code scanning.
branding:
  icon: lock
  color: red

inputs:
  paths:
    description: Archives and folders to analyse, one a line. By default, the classes of the built project.
    default: ""
  since:
    description: Report only findings that touch files changed since this revision. Needs its history.
    default: ""
  fail-on:
    description: The least level that fails the step, `error`, `warning` or `never`. By default, as configured.
    default: ""
  args:
    description: More arguments for `impasse check`, separated by white space.
    default: ""
  working-directory:
    description: Where to run.
    default: .
  upload:
    description: Whether to upload the report. That needs the permission `security-events` to be `write`.
    default: "true"
  category:
    description: Tells this analysis from others of the same commit.
    default: impasse

outputs:
  sarif-file:
    description: The path of the SARIF report.
    value: ${{ steps.check.outputs.sarif-file }}
  exit-code:
    description: 0 if nothing is at or above `fail-on`, and 1 otherwise.
    value: ${{ steps.check.outputs.exit-code }}

runs:
  using: composite
  steps:
    - name: Identify this version of impasse
      id: version
      shell: bash
      # A tag can move, so the cache is keyed by the sources.
      run: |
        cd "$GITHUB_ACTION_PATH"
        digest=$(find Cargo.toml Cargo.lock src models docs/rules -type f | LC_ALL=C sort |
          while read -r file; do cat "$file"; done | git hash-object --stdin)
        echo "digest=$digest" >> "$GITHUB_OUTPUT"

    - name: Restore impasse
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/impasse
        key: impasse-${{ runner.os }}-${{ runner.arch }}-${{ steps.version.outputs.digest }}

    - name: Build impasse
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      # From its own folder, so that the analysed project's cargo settings play no part.
      run: cd "$GITHUB_ACTION_PATH" && cargo install --locked --path . --root "$RUNNER_TEMP/impasse"

    # Saved now, since a job that fails on a finding would save nothing at its end.
    - name: Save impasse
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/impasse
        key: ${{ steps.cache.outputs.cache-primary-key }}

    - name: Check
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs go through the environment, so that a branch's name is never read as shell code.
      env:
        PATHS: ${{ inputs.paths }}
        SINCE: ${{ inputs.since }}
        FAIL_ON: ${{ inputs.fail-on }}
        ARGS: ${{ inputs.args }}
      run: |
        set -o noglob
        sarif="$RUNNER_TEMP/impasse.sarif"
        # shellcheck disable=SC2206 # ARGS is split at white space on purpose.
        arguments=(--format sarif --output "$sarif" $ARGS)
        if [[ $SINCE ]]; then arguments+=("--since=$SINCE"); fi
        if [[ $FAIL_ON ]]; then arguments+=("--fail-on=$FAIL_ON"); fi
        arguments+=(--)
        while read -r path; do
          if [[ $path ]]; then arguments+=("$path"); fi
        done <<< "$PATHS"
        code=0
        "$RUNNER_TEMP/impasse/bin/impasse" check "${arguments[@]}" || code=$?
        if ((code > 1)); then exit "$code"; fi
        echo "sarif-file=$sarif" >> "$GITHUB_OUTPUT"
        echo "exit-code=$code" >> "$GITHUB_OUTPUT"

    - name: Upload the report
      if: inputs.upload == 'true'
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.check.outputs.sarif-file }}
        category: ${{ inputs.category }}

    - name: Fail on findings
      if: steps.check.outputs.exit-code == '1'
      shell: bash
      run: |
        echo "::error::impasse has findings. They are in code scanning, or run impasse check to see them."
        exit 1
