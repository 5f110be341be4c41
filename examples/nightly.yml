# A nightly conformance run for GitHub Actions. Copy it to .github/workflows/ in your own repository, and add:
#
#   variable CMSCHECK_REPOSITORY   OWNER/NAME of your copy of cmscheck
#   variable XCAP_ROOT             the XCAP root of a test server that the runner can reach
#   cmscheck/target.yaml           the target's configuration, with `credentials: {bearer: {env: CMS_TOKEN}}`
#   secret CMS_TOKEN               that token
#   cmscheck/known-failures.yaml   from `cmscheck run ... --write-known-failures FILE`
#
# The job fails on a failure that is not on the list, on an entry that no longer applies, on a regression
# since the night before, and when the run could not be done. Otherwise it is silent.
#
# If the server cannot be put back as it was, the artifact `backup` holds its documents: unpack it as
# DIR/backup and run `cmscheck restore DIR`. Whoever can read the repository can download that artifact.
name: CMS conformance

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Two runs must not write to one server at the same time.
concurrency: cms-conformance

jobs:
  conformance:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      CMSCHECK: tool/build/cmscheck
    steps:
      - uses: actions/checkout@v4

      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.CMSCHECK_REPOSITORY }}
          path: tool

      - name: Build cmscheck
        working-directory: tool
        run: ./dev build

      - name: Fetch the earlier nights
        uses: actions/cache/restore@v4
        with:
          path: nights
          key: cms-nights-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: cms-nights-

      - name: Run the suite
        env:
          XCAP_ROOT: ${{ vars.XCAP_ROOT }}
          CMS_TOKEN: ${{ secrets.CMS_TOKEN }}
        run: >-
          "$CMSCHECK" run --target "$XCAP_ROOT" --config cmscheck/target.yaml
          --known-failures cmscheck/known-failures.yaml --retries 1 --out tonight

      # The shell looks for the backup. Only its owner, the container's root, can read it, and hashFiles() runs
      # outside the container as another user.
      - name: Restore the server, if the run could not
        id: restore
        if: ${{ always() }}
        env:
          CMS_TOKEN: ${{ secrets.CMS_TOKEN }}
        run: |
          if [ -e tonight/backup/backup.json ]; then "$CMSCHECK" restore tonight; fi

      - name: Keep the backup, which would go with the runner
        if: ${{ always() && steps.restore.outcome == 'failure' }}
        uses: actions/upload-artifact@v4
        with:
          name: backup
          path: tonight/backup

      - name: Compare with the night before
        if: ${{ !cancelled() && hashFiles('tonight/results.json') != '' && hashFiles('nights/*.json') != '' }}
        run: |
          # A night that ended early has errors in place of its known failures, and those would all look new.
          before=$(grep -L '^ "stopped":' nights/*.json | tail -n 1) || true
          if [ -n "$before" ]; then "$CMSCHECK" diff "$before" tonight; fi

      - name: Write the summary and the trend of the last 30 nights
        if: ${{ !cancelled() && hashFiles('tonight/results.json') != '' }}
        run: |
          mkdir -p nights
          cp tonight/results.json "nights/$(date -u +%Y%m%dT%H%M%S).json"
          printf '%s\n' nights/*.json | head -n -30 | xargs -r rm
          "$CMSCHECK" report tonight/results.json --format markdown >> "$GITHUB_STEP_SUMMARY"
          "$CMSCHECK" report nights --trend --out tonight/trend.html

      - name: Keep the nights
        if: ${{ !cancelled() && hashFiles('tonight/results.json') != '' }}
        uses: actions/cache/save@v4
        with:
          path: nights
          key: cms-nights-${{ github.run_id }}-${{ github.run_attempt }}

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: |
            tonight/*.html
            tonight/junit.xml
            tonight/results.json
