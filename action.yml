name: Kanwu
description: Annotates wrong characters in a repository's Traditional and Simplified Chinese.
branding:
  icon: edit-3
  color: red

inputs:
  paths:
    description: Files and folders to check, one a line.
    default: .
  mode:
    description: precise, balanced or thorough. By default it is that of kanwu.toml, or else balanced.
    default: ""
  fail:
    description: Whether findings fail the job (true or false). An unreadable file always does.
    default: "true"

runs:
  using: composite
  steps:
    - uses: actions/setup-dotnet@v4
      with:
        dotnet-version: 10.0.x

    # In its own folder, so that the checked repository's global.json has no say.
    - name: Build Kanwu
      shell: bash
      working-directory: ${{ github.action_path }}
      run: dotnet build src/Kanwu.Cli --nologo --verbosity quiet --configuration Release -p:RunAnalyzers=false

    # Inputs arrive as variables, so that none is read as shell code.
    - name: Check
      shell: bash
      env:
        PROGRAM: ${{ github.action_path }}/artifacts/bin/Kanwu.Cli/release/Kanwu.Cli.dll
        PATHS: ${{ inputs.paths }}
        MODE: ${{ inputs.mode }}
        FAIL: ${{ inputs.fail }}
      run: |
        arguments=(check --format github)
        [ -z "$MODE" ] || arguments+=("--mode=$MODE")
        case $FAIL in
          true) ;;
          false) arguments+=(--exit-zero) ;;
          *) echo "::error title=kanwu::fail takes true or false." && exit 2 ;;
        esac
        arguments+=(--)
        while read -r path; do
          [ -z "$path" ] || arguments+=("$path")
        done <<<"$PATHS"
        dotnet "$PROGRAM" "${arguments[@]}" </dev/null
